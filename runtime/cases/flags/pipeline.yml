outputFor: runtime
configure:
  runtime-contract:
    resources:
      User: {get: User, post: User, put: User, patch: Any}
      Base: {get: Base, post: Base, put: Base, patch: Any}
      Pet: {get: Pet, post: Pet, put: Pet, patch: Any}
      Safe: {get: Safe, post: Safe, put: Safe, patch: Any}
      Page: {get: Page, post: Page, put: Page, patch: Page}
