outputFor: runtime
configure:
  runtime-contract:
    resources:
      Box: {get: Box, post: Box, put: Box, patch: Any}
      Sale: {get: Sale, post: Sale, put: Sale, patch: Any}
      Pet: {get: Pet, post: Pet, put: Pet, patch: Any}
      Stage: {get: Stage, post: Stage, put: Stage, patch: Any}
      Plan: {get: Plan, post: Plan, put: Plan, patch: Any}
      Order: {get: Order, post: Order, put: Order, patch: Order}
      Plant: {get: Plant, post: Plant, put: Plant, patch: Any}
