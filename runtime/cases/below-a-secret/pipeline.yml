outputFor: runtime
configure:
  runtime-contract:
    only: [Account]
