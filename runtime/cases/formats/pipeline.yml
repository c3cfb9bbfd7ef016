outputFor: runtime
configure:
  runtime-contract:
    resources:
      Values: {get: Values, post: Values, put: Values, patch: Values}
