# Hand-written resources whose response and requests have different unions.
openapi: 3.1.0
info: {title: Request unions, version: "1"}
paths: {}
components:
  schemas:
    Thing:
      oneOf:
        - required: [t]
          properties: {t: {enum: [1]}, id: {type: string, readOnly: true}, n: {}, a: {readOnly: true}, place: {required: [x]}}
        - required: [t]
          properties: {t: {enum: [2]}, id: {type: string, readOnly: true}, n: {}, place: {}}
    ThingName: {properties: {n: {}}, additionalProperties: true}
    ThingChange:
      anyOf:
        - {properties: {t: {enum: [1]}, n: {}, place: {required: [x]}}}
        - {properties: {t: {enum: [2]}, n: {}, place: {}}}

    Order: {oneOf: [{properties: {id: {readOnly: true}, card: {}}}, {properties: {id: {readOnly: true}, iban: {}}}]}
    OrderChange: {anyOf: [{properties: {iban: {type: string}}}, {properties: {id: {}, card: {type: string}}}]}

    Pair: {properties: {id: {}, a: {}, b: {}}}
    PairChange: {anyOf: [{properties: {a: {}}}, {properties: {b: {}}}]}

    Room:
      oneOf:
        - {required: [t], properties: {t: {const: 1}, owner: {}}}
        - {required: [t], properties: {t: {const: 2}, topic: {}}}
    RoomChange:
      anyOf:
        - {properties: {t: {const: 2}, topic: {}}}
        - {properties: {owner: {}}, additionalProperties: false}

    Survey:
      properties:
        question:
          anyOf:
            - {properties: {options: {type: array, items: {type: string}}}}
            - {required: [id], properties: {id: {readOnly: true}, options: {type: array, items: {required: [label], properties: {label: {}}}}}}
    AnyChange: {type: object}
