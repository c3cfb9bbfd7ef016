# Arrays whose items have a key, which names the stored item that an item of a request continues.
openapi: 3.1.0
info: {title: Keys, version: "1"}
paths: {}
components:
  interfaces:
    Plan:
      members:
        items: {mutable: true, schema: {type: array, items: {$interface: "Item#SameAsInterface"}}}
        main: {mutable: true, schema: {$interface: "Item#SameAsInterface"}}
    Item:
      members:
        id: {required: true, key: true, schema: {type: integer}}
        since: {schema: {type: string}}
        text: {mutable: true, schema: {type: string}}
        pin: {mutable: true, readable: false, schema: {type: string, maxLength: 4}}
        items: {mutable: true, schema: {type: array, items: {$interface: "Item#SameAsInterface"}}}
    Trip: {members: {days: {mutable: true, schema: {type: array, items: {$interface: "Day#SameAsInterface"}}}}}
    Day: {members: {steps: {mutable: true, schema: {type: array, items: {$interface: "Step#SameAsInterface"}}}}}
    Step: {members: {id: {key: true, schema: {type: string}}, done: {mutable: true, schema: {type: boolean}}}}
