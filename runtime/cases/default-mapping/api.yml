# The `defaultMapping` of a discriminator, which takes any other value.
openapi: 3.2.0
info: {title: Default mapping, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    Shape: {oneOf: [{$ref: "#/components/schemas/Dot"}, {$ref: "#/components/schemas/OtherShape"}], discriminator: {propertyName: kind, defaultMapping: OtherShape}}
    Dot: {required: [kind]}
    OtherShape: {properties: {size: {type: integer}}}
    Pet: {oneOf: [{$ref: "#/components/schemas/Cat"}, {$ref: "#/components/schemas/OtherPet"}], discriminator: {propertyName: kind, defaultMapping: OtherPet}}
    Cat: {required: [kind], properties: {kind: {}, lives: {}, code: {}}}
    OtherPet: {properties: {kind: {}, code: {writeOnly: true}}}
