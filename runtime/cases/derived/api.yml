# Request schemas that the pass `derive-variants` makes from readOnly and writeOnly.
openapi: 3.1.0
info: {title: Derived, version: "1"}
paths:
  /notes/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Note"}}}}
    patch:
      requestBody: {content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Note"}}}}
  /posts/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Article"}}}}
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Article"}}}}}
  /settings/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Settings"}}}}
    patch:
      requestBody: {content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Settings"}}}}
  /rules/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Rule"}}}}
    patch:
      requestBody: {content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Rule"}}}}
  /mixes/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Mix"}}}}
    patch:
      requestBody: {content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Mix"}}}}
  /sets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Set"}}}}
    patch:
      requestBody: {content: {application/merge-patch+json: {schema: {$ref: "#/components/schemas/Set"}}}}
components:
  schemas:
    Note:
      type: object
      additionalProperties: false
      required: [version]
      properties: {version: {type: integer, readOnly: true, x-patch-required: true}, text: {type: string}}
    Article: {properties: {author: {readOnly: true, allOf: [{$ref: "#/components/schemas/User"}]}, extra: {readOnly: true, type: object}}}
    User: {properties: {name: {}, password: {writeOnly: true}}}
    Settings:
      properties: {id: {type: string, readOnly: true}}
      allOf:
        - {type: object, additionalProperties: true}
        - {x-internal: true, properties: {s: {type: string}}}
    Rule:
      properties: {id: {type: string, readOnly: true}}
      allOf:
        - type: object
          properties: {t: {}}
          if: {required: [t]}
          then: {properties: {x: {type: string}, r: {readOnly: true}}}
    Mix:
      properties: {id: {type: string, readOnly: true}}
      allOf:
        - {type: object, anyOf: [{properties: {a: {}}}, {properties: {b: {}, since: {readOnly: true}}}]}
    Set:
      properties: {id: {type: string, readOnly: true}}
      allOf:
        - properties:
            list: {type: array, uniqueItems: true, items: {properties: {id: {readOnly: true, x-key: true}, n: {}}}}
