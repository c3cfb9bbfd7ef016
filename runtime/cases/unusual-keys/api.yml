# Keys that have a meaning in JavaScript, and keys that a pointer has to escape.
openapi: 3.1.0
info: {title: Unusual keys, version: "1"}
paths: {}
components:
  schemas:
    FreeForm: {type: object}
    Counts: {type: object, additionalProperties: {type: integer}}
    Closed: {type: object, additionalProperties: false, properties: {name: {type: string}}}
    Open: {type: object, properties: {name: {type: string}}}
    Declared:
      type: object
      required: [constructor]
      properties:
        constructor: {type: string}
        __proto__: {type: object, properties: {a: {type: integer}, pin: {type: string, writeOnly: true}}}
        toString: {type: string, readOnly: true}
