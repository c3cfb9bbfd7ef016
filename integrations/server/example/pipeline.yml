inputs: [api.yml]
add: [{pass: problem-responses}]
profiles:
  clients: {outputFor: generators}
  server:
    outputFor: runtime
    configure:
      runtime-contract:
        only: ["/tickets/{id}"]
        resources:
          ForCustomers: {get: TicketPublic, post: TicketPublicPost, put: TicketPublicPut, patch: TicketPublicPatch}
