# The validation keywords that OpenAPI 3.0 lacks. Each property of `Values` tries one.
openapi: 3.1.0
info: {title: Keywords 2020 12, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    Values:
      type: object
      properties:
        propertyNames: {propertyNames: {maxLength: 1}}
        patternProperties: {patternProperties: {^n: {type: integer}}}
        dependentRequired: {dependentRequired: {a: [b]}}
        dependentSchemas: {dependentSchemas: {a: {required: [b]}}}
        falseProperty: {properties: {a: false}}
        prefixItems: {prefixItems: [{type: integer}, {type: string}]}
        closedTuple: {prefixItems: [{}], items: false}
        contains: {contains: {anyOf: [{const: 1}, {const: 2}]}}
        containsCount: {contains: {const: 1}, minContains: 2, maxContains: 3}
        then: {if: {required: [a]}, then: {required: [b]}}
        else: {if: {type: string}, else: {type: integer}}
        unevaluatedAnyOf: {unevaluatedProperties: false, anyOf: [{properties: {a: {const: 1}}}, {properties: {b: {const: 1}}}]}
        unevaluatedAllOf: {unevaluatedProperties: false, allOf: [{properties: {a: {type: string}, b: {}}}]}
        unevaluatedItems: {unevaluatedItems: false, allOf: [{prefixItems: [{}]}]}
    Anchored: {$id: "urn:a", $defs: {n: {$anchor: n, type: number}}, items: {$ref: "#n"}}

    # Conditions that would forbid a member if they held.
    Closed: {additionalProperties: false}
    ThenClosed: {if: {required: [a]}, then: {$ref: "#/components/schemas/Closed"}}
    ThenNot: {if: {required: [a]}, then: {allOf: [{not: {required: [b]}}]}}
    ThenNested: {if: {required: [a]}, then: {properties: {c: {$ref: "#/components/schemas/Closed"}}}}
    Dependent: {dependentSchemas: {a: {propertyNames: {const: a}}}}
    Contains: {contains: {$ref: "#/components/schemas/Closed"}}

    Pin: {properties: {pin: {}, b: {}}, if: {required: [b]}, then: {properties: {pin: {maxLength: 2}}}}
