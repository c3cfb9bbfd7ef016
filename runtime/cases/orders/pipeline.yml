outputFor: runtime
configure:
  runtime-contract:
    only: [Order]
