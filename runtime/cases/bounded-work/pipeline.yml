outputFor: runtime
configure:
  runtime-contract:
    resources:
      Maps: {get: Maps, post: Maps, put: Maps, patch: Any}
      OneOf: {get: OneOf, post: OneOf, put: OneOf, patch: Any}
      AllOf: {get: AllOf, post: AllOf, put: AllOf, patch: Any}
      Unevaluated: {get: Unevaluated, post: Unevaluated, put: Unevaluated, patch: Any}
      Patterns: {get: Patterns, post: Patterns, put: Patterns, patch: Any}
