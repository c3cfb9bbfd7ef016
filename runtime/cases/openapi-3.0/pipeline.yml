outputFor: runtime
configure:
  runtime-contract:
    resources:
      Old: {get: Old, post: Old, put: Old, patch: Any}
      Plan: {get: Plan, post: Plan, put: Plan, patch: Any}
      List: {get: List, post: List, put: List, patch: Any}
