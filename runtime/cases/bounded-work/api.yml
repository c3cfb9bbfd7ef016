# Recursive schemas on which a deep value takes exponential time, unless results are remembered.
openapi: 3.1.0
info: {title: Bounded work, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    Maps:
      anyOf:
        - {type: object, additionalProperties: {$ref: "#/components/schemas/Maps"}, minProperties: 2}
        - {type: object, additionalProperties: {$ref: "#/components/schemas/Maps"}, maxProperties: 1}
        - {type: object, additionalProperties: {$ref: "#/components/schemas/Maps"}}
    OneOf:
      type: object
      oneOf: [{required: [a], properties: {next: {$ref: "#/components/schemas/OneOf"}}}, {properties: {next: {$ref: "#/components/schemas/OneOf"}}}]
    AllOf:
      type: object
      allOf: [{properties: {next: {$ref: "#/components/schemas/AllOf"}}}, {properties: {next: {$ref: "#/components/schemas/AllOf"}}}]
    Unevaluated:
      type: object
      unevaluatedProperties: false
      anyOf: [{properties: {next: {$ref: "#/components/schemas/Unevaluated"}}}, {properties: {next: {$ref: "#/components/schemas/Unevaluated"}}}]
    Patterns:
      type: object
      unevaluatedProperties: false
      anyOf: [{additionalProperties: {$ref: "#/components/schemas/Patterns"}}, {patternProperties: {n: {$ref: "#/components/schemas/Patterns"}}}]
