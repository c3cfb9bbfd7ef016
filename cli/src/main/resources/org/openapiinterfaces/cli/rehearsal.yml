# Uses the common features, and earns one warning, so that converting it loads the classes of an ordinary run.
openapi: 3.1.0
info: {title: Rehearsal, version: "1.0"}
paths:
  /orders/{id}:
    $interface: Item
    with: {T: Order}
    parameters:
      - {name: id, in: path, required: true, schema: &text {type: string}}
  /shelves/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: *text}
    get: &returning
      responses:
        200: {description: The shelf., content: &shelf {application/json: {schema: {$ref: "#/components/schemas/Shelf"}}}}
    put: {<<: *returning, requestBody: {content: *shelf}}
    patch: {<<: *returning, requestBody: {content: *shelf}}
    delete: *returning
components:
  schemas:
    Shelf:
      type: object
      required: [id, name]
      example: {id: a, name: Poetry}
      properties:
        id: {type: string, readOnly: true}
        name: *text
        code: {type: string, writeOnly: true}
        rows: {type: integer, default: 1}
        notes: {type: array, items: {$ref: "#/components/schemas/Note"}}
        label: {$ref: "#/components/schemas/Note"}
    Note: {type: object, properties: {id: {type: string, readOnly: true}, size: {type: number, maximum: 1.5}}}
  interfaces:
    Item:
      typeParameters: [T]
      patch:
        operationId: "change{T}"
        requestBody: {content: {application/merge-patch+json: {schema: {$interface: "T#MergePatch"}}}}
        responses:
          200:
            description: |
              The order,
              changed.
            content: {application/json: {schema: {$interface: T}}}
    Record: {emit: false, members: {id: {required: true, schema: *text}}}
    Order:
      $includes: Record
      description: An order.
      members:
        id: {schema: {type: string, format: uuid}}
        gone: null
        note: {mutable: true, schema: {$ref: "#/components/schemas/Note"}}
        tags: {mutable: true, schema: {type: array, items: {type: string, enum: [a, b]}}}
        payment: {required: true, mutable: true, schema: {$interface: "Payment#SameAsInterface"}}
    Payment:
      oneOf: [{$interface: "Card#SameAsInterface"}, {$interface: "Cash#SameAsInterface"}]
    Card:
      discriminatorMemberName: kind
      members:
        kind: {required: true, initializable: true, schema: {type: string, const: card}}
        digits: {required: true, mutable: true, schema: *text}
        holder: {schema: *text}
    Cash: {$includes: Card, members: {kind: {schema: {const: cash}}, digits: null}}
    Stamp: {members: {at: {schema: *text}}}
