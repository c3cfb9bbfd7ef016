# Members, keys and alternatives that the pass `hide` removes.
openapi: 3.1.0
info: {title: Hidden, version: "1"}
paths: {}
components:
  schemas:
    Order: {properties: {pay: {oneOf: [{$ref: "#/components/schemas/Coupon"}, {$ref: "#/components/schemas/Staff"}], discriminator: {propertyName: kind}}}}
    Coupon: {type: object, properties: {kind: {type: string}, code: {type: string}}}
    Staff: {x-internal: true, type: object, properties: {kind: {type: string}, code: {type: string}}}
    Log:
      type: object
      properties:
        entries: {type: array, items: {type: object, properties: {by: {type: string, x-internal: true}}}}
    AnyObject: {type: object}
  interfaces:
    Ticket:
      additionalMembers: {mutable: true, schema: {type: string}}
      members:
        subject: {mutable: true, schema: {type: string}}
        risk: {x-internal: true, mutable: true, schema: {type: string}}
    Plan: {members: {items: {mutable: true, schema: {type: array, items: {$interface: "Item#SameAsInterface"}}}}}
    Item:
      members:
        id: {required: true, key: true, x-internal: true, schema: {type: integer}}
        text: {mutable: true, schema: {type: string}}
    Machine: {members: {part: {mutable: true, schema: {anyOf: [{$interface: "ClosedPart#SameAsInterface"}, {$interface: "OpenPart#SameAsInterface"}]}}}}
    ClosedPart:
      members:
        size: {required: true, mutable: true, schema: {type: integer}}
        made: {schema: {type: string}}
        pin: {mutable: true, readable: false, schema: {type: string}}
    OpenPart:
      open: true
      members:
        label: {required: true, mutable: true, schema: {type: string}}
        risk: {x-internal: true, mutable: true, schema: {type: string}}
