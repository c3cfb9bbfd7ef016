# Members that Get requires and that are filled in, and the methods `changes` and `diff`.
openapi: 3.1.0
info: {title: Tasks, version: "1"}
paths: {}
components:
  interfaces:
    Task:
      members:
        id: {schema: {type: string}}
        role: {required: [Get], mutable: true, schema: {type: string, default: member}}
        due: {required: [Get], mutable: true, schema: {type: [string, "null"], default: 5}}
        theme: {mutable: true, schema: {type: string, default: light}}
        pin: {mutable: true, readable: false, schema: {type: string}}
        risk: {x-internal: true, schema: {type: string}}
        steps: {mutable: true, schema: {type: array, items: {$interface: "Step#SameAsInterface"}}}
    Step:
      members:
        since: {schema: {type: string}}
        done: {required: [Get], mutable: true, schema: {type: boolean, default: false}}
