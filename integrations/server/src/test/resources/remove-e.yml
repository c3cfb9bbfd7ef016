overlay: 1.0.0
info: {title: Removes the member e of a random resource, version: "1"}
actions:
  - target: $..properties.e
    remove: true
