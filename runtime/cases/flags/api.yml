# Hand-written schemas with readOnly and writeOnly, some without a type, and a patch that accepts anything.
openapi: 3.1.0
info: {title: Flags, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    User: {allOf: [{$ref: "#/components/schemas/Base"}, {required: [id], properties: {password: {writeOnly: true}}}]}
    Base: {properties: {id: {readOnly: true}}}
    Pet: {properties: {name: {type: string}, owner: {type: object, properties: {n: {}}}}}
    Safe:
      properties:
        code: {oneOf: [{$ref: "#/components/schemas/Code"}, {type: "null"}]}
        map: {readOnly: false, properties: {n: {}}, additionalProperties: {writeOnly: true}}
    Code: {oneOf: [{type: string, writeOnly: true}, {type: integer}]}
    Page: {properties: {meta: {readOnly: true}, data: {properties: {name: {}}}}}
