outputFor: runtime
configure:
  runtime-contract:
    only: [Plan, Trip]
