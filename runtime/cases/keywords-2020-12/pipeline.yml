outputFor: runtime
configure:
  runtime-contract:
    resources:
      Values: {get: Values, post: Values, put: Values, patch: Any}
      Anchored: {get: Anchored, post: Anchored, put: Anchored, patch: Any}
      ThenClosed: {get: ThenClosed, post: ThenClosed, put: ThenClosed, patch: Any}
      ThenNot: {get: ThenNot, post: ThenNot, put: ThenNot, patch: Any}
      ThenNested: {get: ThenNested, post: ThenNested, put: ThenNested, patch: Any}
      Dependent: {get: Dependent, post: Dependent, put: Dependent, patch: Any}
      Contains: {get: Contains, post: Contains, put: Contains, patch: Any}
      Pin: {get: Pin, post: Pin, put: Pin, patch: Any}
