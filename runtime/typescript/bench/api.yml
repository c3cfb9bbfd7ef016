# The resources of the benchmark. After a change, run: openapi-interfaces api.yml --for-runtime -o contract.json
openapi: 3.1.0
info: { title: Shop, version: "1" }
paths: {}
components:
  interfaces:
    Order:
      members:
        id: { required: true, schema: { type: string, format: uuid } }
        created: { required: true, schema: { type: string, format: date-time } }
        status: { required: true, mutable: true, schema: { type: string, enum: [open, paid, sent] } }
        note: { mutable: true, schema: { type: string, maxLength: 500 } }
        buyer: { required: true, mutable: true, schema: { $interface: "Buyer#SameAsInterface" } }
        labels: { mutable: true, schema: { type: object, additionalProperties: { type: string, maxLength: 100 } } }
        lines: { required: true, mutable: true, schema: { type: array, items: { $interface: "Line#SameAsInterface" } } }
        payment:
          mutable: true
          schema: { oneOf: [{ $interface: "Card#SameAsInterface" }, { $interface: "Bank#SameAsInterface" }] }
    Buyer:
      members:
        name: { required: true, mutable: true, schema: { type: string, minLength: 1 } }
        email: { mutable: true, schema: { type: string, format: email } }
        address: { mutable: true, schema: { $interface: "Address#SameAsInterface" } }
    Address:
      members:
        street: { required: true, mutable: true, schema: { type: string } }
        city: { required: true, mutable: true, schema: { type: string } }
        country: { required: true, mutable: true, schema: { type: string, pattern: "^[A-Z]{2}$" } }
    Line:
      members:
        id: { required: true, key: true, schema: { type: string } }
        added: { schema: { type: string, format: date-time } }
        product: { required: true, mutable: true, schema: { type: string, maxLength: 200 } }
        quantity: { required: true, mutable: true, schema: { type: integer, minimum: 1 } }
        price: { required: true, mutable: true, schema: { type: number, minimum: 0 } }
        gift: { mutable: true, schema: { type: boolean } }
    Card:
      discriminatorMemberName: kind
      members:
        kind: { required: true, initializable: true, schema: { type: string, const: card } }
        holder: { required: true, mutable: true, schema: { type: string } }
        brand: { schema: { type: string } }
    Bank:
      discriminatorMemberName: kind
      members:
        kind: { required: true, initializable: true, schema: { type: string, const: bank } }
        iban: { required: true, mutable: true, schema: { type: string } }
    Costly:
      members:
        tree: { mutable: true, schema: { $ref: "#/components/schemas/Tree" } }
        lists: { mutable: true, schema: { $ref: "#/components/schemas/Lists" } }
        unique: { mutable: true, schema: { type: array, uniqueItems: true } }
        prices: { mutable: true, schema: { type: array, items: { type: number, multipleOf: 0.01 } } }
        link: { mutable: true, schema: { type: string, format: uri } }
        payments:
          mutable: true
          schema:
            type: array
            items: { oneOf: [{ $interface: "Card#SameAsInterface" }, { $interface: "Bank#SameAsInterface" }] }
  schemas:
    Lists: { type: [array, number], items: { $ref: "#/components/schemas/Lists" } }
    Tree:
      anyOf:
        - { type: object, maxProperties: 10000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
        - { type: object, maxProperties: 20000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
        - { type: object, maxProperties: 30000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
        - { type: object, maxProperties: 40000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
        - { type: object, maxProperties: 50000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
        - { type: object, maxProperties: 60000, additionalProperties: { $ref: "#/components/schemas/Tree" } }
