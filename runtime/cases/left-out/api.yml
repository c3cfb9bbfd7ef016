# Resources that cannot be served safely, so that the contract has only the reason.
openapi: 3.1.0
info: {title: Left out, version: "1"}
paths:
  /hooks:
    post:
      responses: {"201": {description: Done., content: {application/json: {schema: {pattern: "("}}}}}
  /hooks/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {properties: {url: {}}}}}}}
  /secret-or-not/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/SecretOrNot"}}}}}
components:
  schemas:
    SecretOrNot:
      anyOf:
        - {type: object, properties: {brand: {}, code: {writeOnly: true}}}
        - {type: object, properties: {code: {}}}
  interfaces:
    BadPattern: {members: {name: {schema: {type: string, pattern: "("}}}}
