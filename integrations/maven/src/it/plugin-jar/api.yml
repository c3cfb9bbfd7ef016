openapi: 3.1.0
info: {title: Goals, version: "1"}
components:
  interfaces:
    Book:
      members:
        pages: {schema: {type: integer}}
        cost: {x-internal: true, schema: {type: number}}
