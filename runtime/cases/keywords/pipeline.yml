outputFor: runtime
configure:
  runtime-contract:
    resources:
      Values: {get: Values, post: Values, put: Values, patch: Any}
      Count: {get: Count, post: Count, put: Count, patch: Any}
      Numbers: {get: Numbers, post: Numbers, put: Numbers, patch: Any}
