# A Put that accepts the read-only members of a response.
openapi: 3.1.0
info: {title: Round trip put, version: "1"}
paths: {}
components:
  interfaces:
    Account:
      members:
        id: {required: true, schema: {type: string}}
        title: {required: true, mutable: true, schema: {type: string}}
