outputFor: runtime
add: [{pass: hide, options: {markers: [x-internal]}}]
configure:
  runtime-contract:
    only: [Ticket, Plan, Machine]
    resources:
      Order: {get: Order, post: Order, put: Order, patch: Order}
      Log: {get: Log, post: Log, put: Log, patch: AnyObject}
