# Items that have a key and write-only members, in a union and in a write-only array.
openapi: 3.1.0
info: {title: Keys and secrets, version: "1"}
paths: {}
components:
  interfaces:
    Lists:
      members:
        list: {mutable: true, schema: {type: array, items: {$interface: "Either#SameAsInterface"}}}
        secret: {mutable: true, readable: false, schema: {type: array, items: {$interface: "A#SameAsInterface"}}}
    Either: {oneOf: [{$interface: "A#SameAsInterface"}, {$interface: "B#SameAsInterface"}]}
    Part:
      members:
        at: {schema: {type: integer}}
        n: {mutable: true, schema: {type: integer}}
        pin: {mutable: true, readable: false, schema: {type: string}}
    A:
      $includes: Part
      discriminatorMemberName: t
      members:
        t: {required: true, schema: {const: a}}
        id: {key: true, schema: {type: integer}}
        parts: {mutable: true, schema: {type: array, items: {$interface: "Part#SameAsInterface"}}}
        login: {mutable: true, readable: false, schema: {$interface: "Part#SameAsInterface"}}
    B: {$includes: A, members: {t: {schema: {const: b}}}}
