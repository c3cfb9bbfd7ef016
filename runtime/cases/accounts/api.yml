# What a request does with a member that it cannot write, where its schema is closed and where it is open.
openapi: 3.1.0
info: {title: Accounts, version: "1"}
paths: {}
components:
  interfaces:
    Account:
      members:
        id: {required: true, schema: {type: string}}
        shop: {initializable: true, schema: {type: string}}
        title: {required: true, mutable: true, schema: {type: string}}
    OpenAccount: {$includes: Account, open: true}
    Link:
      members:
        name: {mutable: true, schema: {type: string}}
        auth: {mutable: true, schema: {oneOf: [{$interface: "Login#SameAsInterface"}, {$interface: "Token#SameAsInterface"}]}}
    Login: {members: {user: {required: true, mutable: true, schema: {type: string}}}}
    Token: {members: {token: {required: true, initializable: true, schema: {type: string}}}}
