outputFor: runtime
configure:
  runtime-contract:
    resources:
      Shape: {get: Shape, post: Shape, put: Shape, patch: Any}
      Pet: {get: Pet, post: Pet, put: Pet, patch: Any}
