# Bodies that hold the resource under a key, and bodies that only look like that.
openapi: 3.1.0
info: {title: Envelopes, version: "1"}
paths:
  /stated:
    post:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/NameAndData"}}}}
  /stated/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    x-envelope: data
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/NameAndData"}}}}}
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/NameAndData"}}}}
  /shops/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    x-envelope: shop
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {type: object, required: [shop], properties: {shop: {$ref: "#/components/schemas/Shop"}}}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {type: object, required: [shop], properties: {shop: {$ref: "#/components/schemas/ShopChange"}}}}}}
  /none/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    x-envelope: false
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/OnlyData"}}}}}
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/OnlyData"}}}}
  /same-names/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Owned"}}}}}
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Owned"}}}}
    patch:
      requestBody: {content: {application/json: {schema: {type: object, required: [owner], properties: {owner: {$ref: "#/components/schemas/Owner"}}}}}}
  /one-writable/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {properties: {id: {type: string}, owner: {$ref: "#/components/schemas/Owner"}}}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {properties: {owner: {$ref: "#/components/schemas/Owner"}}}}}}
components:
  schemas:
    Shop:
      type: object
      required: [name]
      properties:
        id: {type: string, readOnly: true}
        name: {type: string}
        city: {type: string}
        pin: {type: string, writeOnly: true}
    ShopChange: {type: object, properties: {name: {type: [string, "null"]}, pin: {type: string}}}
    NameAndData: {properties: {name: {type: string}, data: {$ref: "#/components/schemas/Shop"}}}
    OnlyData: {type: object, required: [data], properties: {data: {properties: {name: {type: string}}}}}
    Owned: {properties: {name: {type: string}, owner: {$ref: "#/components/schemas/Owner"}}}
    Owner: {type: object, properties: {name: {type: string}}}
