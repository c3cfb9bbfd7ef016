# Hand-written unions without a discriminator, whose alternatives can overlap.
openapi: 3.1.0
info: {title: Untagged unions, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    AnyObject: {type: object}

    Both: {anyOf: [{type: object, properties: {a: {}, b: {}}}, {type: object, properties: {c: {}}}]}

    Entry: {anyOf: [{$ref: "#/components/schemas/Named"}, {$ref: "#/components/schemas/Noted"}]}
    Entries: {properties: {list: {items: {anyOf: [{$ref: "#/components/schemas/Named"}, {$ref: "#/components/schemas/Noted"}]}}}}
    Named: {type: object, required: [name], properties: {id: {readOnly: true}, name: {type: string}}}
    Noted: {type: object, properties: {note: {}}}

    Machine: {properties: {part: {anyOf: [{$ref: "#/components/schemas/Editable"}, {$ref: "#/components/schemas/Fixed"}]}}}
    Editable:
      type: object
      required: [editor]
      additionalProperties: false
      properties: {editor: {type: string, readOnly: true}, size: {type: integer}}
    Fixed:
      type: object
      required: [maker]
      properties: {maker: {type: string, readOnly: true}, size: {type: integer, readOnly: true}, note: {type: string}}

    Kit: {properties: {part: {anyOf: [{$ref: "#/components/schemas/A"}, {$ref: "#/components/schemas/B"}, {$ref: "#/components/schemas/C"}]}}}
    A: {type: object, required: [a], properties: {a: {type: string}, made: {type: string, readOnly: true}}}
    B: {type: object, required: [b], additionalProperties: false, properties: {b: {type: string}, by: {type: string, readOnly: true}}}
    C: {type: object, required: [c], properties: {c: {type: string}, by: {type: string, readOnly: true}}}

    # The branches differ only in a flag of a nested member.
    Twins:
      anyOf:
        - type: object
          additionalProperties: false
          properties:
            a: {type: object, additionalProperties: false, properties: {d: {type: string}}}
        - type: object
          additionalProperties: false
          properties:
            a: {type: object, additionalProperties: false, properties: {d: {type: string, readOnly: true}}}
