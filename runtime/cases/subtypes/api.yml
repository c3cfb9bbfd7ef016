# Hand-written bases with a discriminator, and the schemas that extend them through allOf.
openapi: 3.1.0
info: {title: Subtypes, version: "1"}
paths: {}
components:
  schemas:
    Any: {}

    Pet: {required: [kind], properties: {kind: {type: string, readOnly: true}}, discriminator: {propertyName: kind}}
    Cat: {allOf: [{$ref: "#/components/schemas/Pet"}, {properties: {lives: {type: integer}, chip: {writeOnly: true}}}]}

    # The base lists its subtypes.
    Vehicle: {type: object, oneOf: [{$ref: "#/components/schemas/Car"}, {$ref: "#/components/schemas/Bike"}], discriminator: {propertyName: kind}}
    Car: {allOf: [{$ref: "#/components/schemas/Vehicle"}, {required: [seats]}]}
    Bike: {allOf: [{$ref: "#/components/schemas/Vehicle"}]}

    # The subtype lists its value.
    Shape: {required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
    Circle: {allOf: [{$ref: "#/components/schemas/Shape"}, {properties: {kind: {enum: [round]}, radius: {type: integer}}}]}

    Door: {properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
    Locked: {allOf: [{$ref: "#/components/schemas/Door"}, {properties: {pin: {writeOnly: true}, tag: {type: string, readOnly: true}}}]}
    Plain: {allOf: [{$ref: "#/components/schemas/Door"}, {properties: {tag: {type: integer, readOnly: true}}}]}

    # Only requests have the kind `fish`.
    Animal: {properties: {kind: {type: string}, name: {}}, discriminator: {propertyName: kind, mapping: {bird: Bird}}}
    Bird: {allOf: [{$ref: "#/components/schemas/Animal"}, {properties: {wings: {}}}]}
    NewAnimal:
      oneOf: [{$ref: "#/components/schemas/NewBird"}, {$ref: "#/components/schemas/NewFish"}]
      discriminator: {propertyName: kind, mapping: {bird: NewBird, fish: NewFish}}
    NewBird: {properties: {kind: {}, name: {}, wings: {}}}
    NewFish: {properties: {kind: {}, name: {}, fins: {}}}
