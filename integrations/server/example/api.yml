openapi: 3.1.0
info: {title: Tickets, version: "1"}
servers: [{url: "http://127.0.0.1:8080"}]
paths:
  /tickets:
    post:
      operationId: createTicket
      requestBody: {required: true, content: {application/json: {schema: {$interface: "Ticket#Post"}}}}
      responses:
        "201": {$ref: "#/components/responses/Ticket"}
        default: {$ref: "#/components/responses/Problem"}
  /tickets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getTicket
      responses: &responses
        "200": {$ref: "#/components/responses/Ticket"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: replaceTicket
      requestBody: {required: true, content: {application/json: {schema: {$interface: "Ticket#Put"}}}}
      responses: *responses
    patch:
      operationId: changeTicket
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$interface: "Ticket#MergePatch"}}}}
      responses: *responses
components:
  responses:
    Ticket: {description: The ticket., content: {application/json: {schema: {$interface: Ticket}}}}
    Problem: {description: What was wrong., content: {application/problem+json: {schema: {type: object}}}}
  interfaces:
    Ticket:
      members:
        id: {required: true, schema: {type: string}}
        subject: {required: true, mutable: true, schema: {type: string, minLength: 1}}
        note: {mutable: true, schema: {type: string}}
        pin: {mutable: true, readable: false, schema: {type: string}}
        contact: {mutable: true, schema: {$interface: "Contact#SameAsInterface"}}
    Contact:
      oneOf: [{$interface: "Mail#SameAsInterface"}, {$interface: "Phone#SameAsInterface"}]
    Mail:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: mail}}
        address: {required: true, mutable: true, schema: {type: string, format: email}}
    Phone:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: phone}}
        number: {required: true, mutable: true, schema: {type: string}}
