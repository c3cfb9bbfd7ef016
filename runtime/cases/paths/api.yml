# Resources that are made from the operations of a path.
openapi: 3.1.0
info: {title: Paths, version: "1"}
paths:
  /shops:
    post:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}}
  /shops/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}}}
    put:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}}
    patch:
      requestBody: {content: {application/json: {schema: {type: object, properties: {name: {type: [string, "null"]}, pin: {type: string}}}}}}
  /without-put/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {type: object, properties: {name: {type: [string, "null"]}, pin: {type: string}}}}}}
  /any-media-type/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {"*/*": {schema: {$ref: "#/components/schemas/Shop"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {properties: {id: {type: string}, name: {type: string}}}}}}
  /default-response/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"default": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Shop"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {properties: {id: {type: string}, name: {type: string}}}}}}
  /misspelt-flags/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Misspelt"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Misspelt"}}}}
  /maps/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Maps"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Maps"}}}}
  /books/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Book"}}}}}
    patch:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/BookChange"}}}}
  /hooks:
    post:
      responses: {"201": {description: Done., content: {application/json: {schema: {properties: {secret: {type: string}}, additionalProperties: {type: string}}}}}}
  /hooks/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      responses: {"200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Hook"}}}}}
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
    Misspelt:
      type: object
      required: [name]
      properties:
        id: {type: string, readOnly: "True"}
        name: {type: string}
        city: {type: string}
        pin: {type: string, writeOnly: yes}
    Maps: {properties: {labels: {additionalProperties: {type: string}}, data: {type: object}}}
    Book: {properties: {shelf: {$ref: "#/components/schemas/Thing"}, room: {$ref: "#/components/schemas/Thing"}, owner: {$ref: "#/components/schemas/Thing"}}, required: [owner]}
    Thing: {type: object, properties: {id: {type: string, readOnly: true}}}
    BookChange:
      properties:
        shelf: {properties: {id: {x-writable: true}}}
        room: {properties: {id: {}}}
        owner: {type: string}
    Hook: {properties: {url: {}, hits: {}, pin: {writeOnly: true}}}
