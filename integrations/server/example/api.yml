openapi: 3.1.0
info: {title: Tickets, version: "1"}
servers: [{url: "http://127.0.0.1:8080"}]
security: [{}, {staff: []}]
paths:
  /tickets:
    post:
      operationId: createTicket
      requestBody: {required: true, content: {application/json: {schema: {$interface: "Ticket#Post"}}}}
      responses:
        "201":
          description: The new ticket.
          headers:
            ETag: {schema: {type: string}}
            Location: {schema: {type: string}}
          content: {application/json: {schema: {$interface: Ticket}}}
  /tickets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string, format: uuid}}]
    get:
      operationId: getTicket
      responses:
        "200": {$ref: "#/components/responses/Ticket"}
        "404": {description: There is no such ticket.}
    put:
      operationId: replaceTicket
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody: {required: true, content: {application/json: {schema: {$interface: "Ticket#Put"}}}}
      responses: &changed
        "200": {$ref: "#/components/responses/Ticket"}
        "404": {description: There is no such ticket.}
        "412": {description: The ticket has changed since you read it.}
    patch:
      operationId: changeTicket
      parameters: [{$ref: "#/components/parameters/IfMatch"}]
      requestBody: {required: true, content: {application/merge-patch+json: {schema: {$interface: "Ticket#MergePatch"}}}}
      responses: *changed
components:
  securitySchemes:
    staff: {type: http, scheme: bearer}
  parameters:
    IfMatch: {name: If-Match, in: header, description: The ETag of the ticket that you read., schema: {type: string}}
  responses:
    Ticket:
      description: The ticket.
      headers: {ETag: {schema: {type: string}}}
      content: {application/json: {schema: {$interface: Ticket}}}
  # The limits on texts are those that fit the columns of the database. A cost has at most 15 digits, which JavaScript keeps.
  interfaces:
    Ticket:
      members:
        id: {required: true, schema: {type: string, format: uuid}}
        subject: {required: true, mutable: true, schema: {type: string, minLength: 1, maxLength: 100}}
        note: {mutable: true, schema: {type: string, maxLength: 2000}}
        pin: {mutable: true, readable: false, schema: {type: string, maxLength: 20}}
        cost: {mutable: true, schema: {type: number, multipleOf: 0.01, minimum: 0, exclusiveMaximum: 1e13}}
        contact: {mutable: true, schema: {$interface: "Contact#SameAsInterface"}}
        steps:
          required: [Get]
          mutable: true
          schema: {type: array, default: [], maxItems: 100, items: {$interface: "Step#SameAsInterface"}}
        risk: {mutable: true, schema: {description: Only for staff., type: string, maxLength: 100}}
      variants:
        Public: {from: Get, omit: [risk]}
        PublicPost: {from: Post, omit: [risk]}
        PublicPut: {from: Put, omit: [risk]}
        PublicPatch: {from: MergePatch, omit: [risk]}
    Step:
      members:
        id: {required: true, key: true, schema: {type: string, format: uuid}}
        title: {required: true, mutable: true, schema: {type: string, maxLength: 100}}
        done: {required: [Get], mutable: true, schema: {type: boolean, default: false}}
    Contact:
      oneOf: [{$interface: "Mail#SameAsInterface"}, {$interface: "Phone#SameAsInterface"}]
    Mail:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: mail}}
        address: {required: true, mutable: true, schema: {type: string, format: email, maxLength: 254}}
    Phone:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: phone}}
        number: {required: true, mutable: true, schema: {type: string, maxLength: 30}}
