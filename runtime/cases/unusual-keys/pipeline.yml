outputFor: runtime
configure:
  runtime-contract:
    resources:
      FreeForm: {get: FreeForm, post: FreeForm, put: FreeForm, patch: FreeForm}
      Counts: {get: Counts, post: Counts, put: Counts, patch: Counts}
      Closed: {get: Closed, post: Closed, put: Closed, patch: Closed}
      Open: {get: Open, post: Open, put: Open, patch: Open}
      Declared: {get: Declared, post: Declared, put: Declared, patch: FreeForm}
