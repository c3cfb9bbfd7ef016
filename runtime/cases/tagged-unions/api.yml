# Hand-written unions with a discriminator.
openapi: 3.1.0
info: {title: Tagged unions, version: "1"}
paths: {}
components:
  schemas:
    Any: {}

    Box: {oneOf: [{$ref: "#/components/schemas/Sealed"}, {$ref: "#/components/schemas/Labelled"}], discriminator: {propertyName: kind}}
    Sealed: {type: object, required: [kind], properties: {kind: {type: string}}}
    Labelled: {type: object, required: [kind], properties: {kind: {type: string}, code: {readOnly: true}}}

    # Both alternatives have the union `Payment`.
    Sale: {oneOf: [{$ref: "#/components/schemas/Public"}, {$ref: "#/components/schemas/Private"}], discriminator: {propertyName: kind}}
    Public: {allOf: [{$ref: "#/components/schemas/Payment"}], required: [kind], properties: {kind: {const: Public}, code: {}}}
    Private: {allOf: [{$ref: "#/components/schemas/Payment"}], required: [kind], properties: {kind: {const: Private}, n: {}, code: {writeOnly: true}}}
    Payment: {oneOf: [{required: [card], properties: {card: {}}}, {required: [bank], properties: {bank: {}}}]}

    Pet: {oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/Dog"}], discriminator: {propertyName: kind}}
    Cat: {required: [kind], properties: {kind: {type: string, readOnly: true}, size: {type: integer}}}
    Dog: {required: [kind], properties: {kind: {type: string, readOnly: true}, size: {type: string}}}

    Stage: {oneOf: [{$ref: "#/components/schemas/One"}, {$ref: "#/components/schemas/Two"}], discriminator: {propertyName: kind}}
    One: {properties: {kind: {const: One}, meta: {additionalProperties: false, properties: {x: {}}}}}
    Two: {properties: {kind: {const: Two}, meta: {additionalProperties: false, properties: {y: {}}}}}

    Plan: {oneOf: [{$ref: "#/components/schemas/Old"}, {$ref: "#/components/schemas/New"}], discriminator: {propertyName: kind}}
    Old: {required: [kind], properties: {kind: {}, inner: {anyOf: [{$ref: "#/components/schemas/Card"}, {$ref: "#/components/schemas/Bank"}]}}}
    New: {required: [kind], properties: {kind: {}, inner: {properties: {note: {}}, additionalProperties: false}}}
    Card: {required: [type], properties: {type: {const: card, readOnly: true}, name: {}}}
    Bank: {required: [type], properties: {type: {const: bank, readOnly: true}, name: {}}}

    Order: {oneOf: [{$ref: "#/components/schemas/Paid"}, {$ref: "#/components/schemas/Form"}], discriminator: {propertyName: kind}}
    Paid:
      type: object
      required: [kind]
      properties: {kind: {type: string}, details: {type: object, properties: {brand: {type: string}}}}
    Form:
      type: object
      required: [kind]
      properties: {kind: {type: string}, details: {type: object, additionalProperties: {type: string}}}

    # The default mapping, as it is written before OpenAPI 3.2.
    Plant: {oneOf: [{$ref: "#/components/schemas/Tree"}, {$ref: "#/components/schemas/OtherPlant"}], discriminator: {propertyName: kind, x-defaultMapping: OtherPlant}}
    Tree: {required: [kind], properties: {kind: {}, rings: {}, code: {}}}
    OtherPlant: {properties: {kind: {}, code: {writeOnly: true}}}
