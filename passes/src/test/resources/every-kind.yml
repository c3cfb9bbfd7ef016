# An object of every kind, for MarkerAnywhereTest. Each object that has `x-id` may get a marker.
# `x-needs` lists groups of its children. The object is removed if it loses all the children of one group.
# `x-essential` says that the run must fail if the object is removed and its parent is not.
openapi: 3.2.0
info:
  x-id: info
  x-essential: true
  title: All
  version: "1"
  contact: {x-id: contact, name: Desk}
  license: {x-id: license, name: MIT}
  x-logo: {x-id: logo, sizes: [{x-id: small}, {x-id: large, more: {x-id: nested}}]}
externalDocs: {x-id: docs, url: docs}
servers:
  - {x-id: server, url: "{zone}", variables: {zone: {x-id: variable, x-essential: true, default: a}}}
  - {x-id: other-server, url: b}
tags: [{x-id: tag, name: unused, externalDocs: {x-id: tag-docs, url: docs}}]
x-tagGroups: [{x-id: group, name: All, tags: [unused, other]}]
security: [{}]
paths:
  /a:
    x-id: path
    x-needs: [[/get, /post]]
    parameters: [{x-id: shared-parameter, name: a, in: header, schema: {}}]
    get:
      x-id: get
      x-codeSamples: [{x-id: sample, lang: sh, source: curl}]
      parameters:
        - {x-id: parameter, x-needs: [[/schema]], name: a, in: query, schema: {x-id: parameter-schema}, examples: {one: {x-id: example, value: 1}}}
      responses:
        "200":
          x-id: response
          headers: {a: {x-id: header, x-needs: [[/schema]], schema: {x-id: header-schema}}}
          links: {a: {x-id: link, operationId: stays, server: {x-id: link-server, url: c}}}
          content:
            text/plain: {}
            application/json: {x-id: media-type, x-needs: [[/schema]], schema: {x-id: body-schema}}
        "204": {description: Nothing.}
    post:
      x-id: post
      requestBody:
        x-id: body
        x-essential: true
        content:
          multipart/form-data: {schema: {properties: {a: {}}}, encoding: {a: {x-id: encoding}}}
      callbacks:
        done: {x-id: callback, x-needs: [[/url]], url: {x-id: callback-path, x-needs: [[/post]], post: {x-id: callback-operation}}}
  /b: {get: {operationId: stays}}
webhooks:
  ping: {x-id: webhook, x-needs: [[/post]], post: {x-id: webhook-operation}}
components:
  securitySchemes:
    login:
      x-id: scheme
      x-needs: [[/flows]]
      type: oauth2
      flows:
        x-id: flows
        x-needs: [[/implicit, /password]]
        implicit: {x-id: implicit, authorizationUrl: d, scopes: {}}
        password: {x-id: password, tokenUrl: e, scopes: {}}
  schemas:
    A:
      x-id: schema
      xml: {x-id: xml}
      externalDocs: {x-id: schema-docs, url: docs}
      x-notes: {x-id: extension}
      example: {other: {x-internal: true}}
      $defs: {a: {x-id: definition}}
      not: {x-id: not, type: string}
      dependentSchemas: {f: {x-id: dependent}}
      patternProperties: {^z: {x-id: pattern}}
      properties:
        a: {x-id: property}
        b: {x-id: list, x-needs: [[/items]], items: {x-id: item, properties: {a: {x-id: inner-property}}}}
        c: {x-id: union, x-needs: [[/anyOf/0, /anyOf/1]], anyOf: [{x-id: first, type: string}, {x-id: second, type: number}]}
        d: {x-id: annotated, x-needs: [[/allOf/0], [/allOf/1]], allOf: [{x-id: type, type: string}, {x-id: annotation, title: D}]}
        e: {x-id: map, x-needs: [[/additionalProperties]], additionalProperties: {x-id: map-value}}
    B:
      discriminator: {x-id: discriminator, propertyName: kind}
      if: {required: [a]}
      then: {x-id: then, required: [b]}
