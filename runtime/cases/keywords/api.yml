# The validation keywords that OpenAPI 3.0 has too. Each property tries one.
openapi: 3.1.0
info: {title: Keywords, version: "1"}
paths: {}
components:
  schemas:
    Any: {}
    Values:
      type: object
      properties:
        integer: {type: integer}
        boolean: {type: boolean}
        textOrNull: {type: [string, "null"]}
        enum: {enum: [1, a]}
        const: {const: {a: [1]}}
        percent: {type: integer, minimum: 0, maximum: 100}
        between: {exclusiveMinimum: 0, exclusiveMaximum: 0.3}
        cents: {multipleOf: 0.01}
        safeMaximum: {type: integer, maximum: 9007199254740992}
        bigEnum: {enum: [9007199254740993]}
        minLength: {minLength: 2, maxLength: 4294967295}
        maxLength: {maxLength: 2}
        unanchored: {pattern: b+}
        notX: {pattern: '^(?!x)\w+$'}
        letters: {pattern: '^[a-z]{1,2048}$'}
        withDigit: {pattern: '^(?=.*\d)[\w\-\_]{4,}$'}
        items: {type: array, items: {type: integer}}
        itemCount: {minItems: 1, maxItems: 2}
        uniqueItems: {uniqueItems: true}
        propertyCount: {minProperties: 1, maxProperties: 2}
        required: {required: [a]}
        closed: {properties: {a: {}}, additionalProperties: false}
        map: {additionalProperties: {type: integer}}
        allOf: {allOf: [{minimum: 1}, {maximum: 2}]}
        anyOf: {anyOf: [{type: string}, {type: array}]}
        not: {not: {oneOf: [{const: 1}, {const: 2}]}}
        oneOfConstants: {oneOf: [{const: a}, {const: b}, {type: "null"}]}
        oneOfTags: {oneOf: [{properties: {t: {const: a}}}, {properties: {t: {const: b}}}]}
        oneOfRequired: {oneOf: [{required: [a]}, {required: [b]}]}
        oneOfNearest: {oneOf: [{required: [a]}, {required: [b], properties: {b: {type: string}}}]}
    Count: {type: integer}
    Numbers: {type: array, items: {type: number}}
