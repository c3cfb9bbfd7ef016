outputFor: runtime
add: [{pass: hide, options: {markers: [x-internal]}}]
configure:
  runtime-contract:
    only: [Task]
