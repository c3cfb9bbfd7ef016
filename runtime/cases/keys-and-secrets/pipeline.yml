outputFor: runtime
configure:
  runtime-contract:
    only: [Lists]
