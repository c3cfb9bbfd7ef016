# An interface with each kind of member: read-only, write-only, nested, in an array and in a union.
openapi: 3.1.0
info: {title: Orders, version: "1"}
paths: {}
components:
  interfaces:
    Order:
      members:
        id: {required: true, schema: {type: string}}
        shop: {initializable: true, schema: {type: string}}
        title: {required: true, mutable: true, schema: {type: string, minLength: 1}}
        price: {mutable: true, schema: {type: number}}
        code: {mutable: true, readable: false, schema: {type: string}}
        size: {mutable: true, schema: {type: string, enum: [small, large]}}
        notes: {mutable: true, schema: {type: object, additionalProperties: {type: string}}}
        keys: {mutable: true, schema: {$interface: "Keys#SameAsInterface"}}
        seller: {schema: {$interface: Person}}
        buyer: {mutable: true, schema: {$interface: "Person#SameAsInterface"}}
        guests: {mutable: true, schema: {type: array, items: {$interface: "Person#SameAsInterface"}}}
        pay: {mutable: true, schema: {$interface: "Payment#SameAsInterface"}}
    Keys:
      additionalMembers: {mutable: true, readable: false, schema: {type: string}}
    Person:
      members:
        joined: {schema: {type: integer}}
        name: {required: true, mutable: true, schema: {type: string}}
        mail: {mutable: true, schema: {type: string, format: email}}
        pin: {mutable: true, readable: false, schema: {type: string}}
    Payment:
      oneOf: [{$interface: "Card#SameAsInterface"}, {$interface: "Bank#SameAsInterface"}]
    Card:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: card}}
        number: {required: true, mutable: true, readable: false, schema: {type: integer}}
        brand: {schema: {type: string}}
        added: {schema: {type: integer}}
    Bank:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: bank}}
        iban: {required: true, mutable: true, schema: {type: string}}
        added: {schema: {type: integer}}
