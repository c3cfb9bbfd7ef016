# A union inside a write-only member, where no Get says which read-only members are required.
openapi: 3.1.0
info: {title: Below a secret, version: "1"}
paths: {}
components:
  interfaces:
    Account:
      members:
        name: {mutable: true, schema: {type: string}}
        login:
          mutable: true
          readable: false
          schema: {oneOf: [{$interface: "Password#SameAsInterface"}, {$interface: "Passkey#SameAsInterface"}]}
    Password:
      members:
        setAt: {required: true, schema: {type: string}}
        user: {required: true, mutable: true, schema: {type: string}}
        password: {required: true, mutable: true, schema: {type: string}}
    Passkey:
      members:
        device: {required: true, schema: {type: string}}
        label: {mutable: true, schema: {type: string}}
