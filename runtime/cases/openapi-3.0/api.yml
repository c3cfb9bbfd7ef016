# The keywords of OpenAPI 3.0, and hand-written keys.
openapi: 3.0.3
info: {title: Openapi 3.0, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    Old:
      properties:
        text: {type: string, nullable: true}
        wrapped: {nullable: true, allOf: [{$ref: "#/components/schemas/Text"}]}
        ignored: {$ref: "#/components/schemas/Text", maxLength: 1}
        count: {type: integer, minimum: 0, exclusiveMinimum: true}
        textOrNull: {anyOf: [{type: string}, {type: object, nullable: true, enum: [null]}]}
    Text: {type: string}
    Plan: {properties: {items: {items: {$ref: "#/components/schemas/Item"}}}}
    Item:
      properties: {id: {type: integer, readOnly: true, x-key: true}, since: {type: string, readOnly: true}, text: {type: string}}
    List: {properties: {items: {items: {$ref: "#/components/schemas/Entry"}}}}
    Entry:
      properties: {id: {type: integer, readOnly: false, x-key: true}, since: {type: string, readOnly: true}, text: {type: string}}
