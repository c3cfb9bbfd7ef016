outputFor: runtime
configure:
  runtime-contract:
    resources:
      Pet: {get: Pet, post: Pet, put: Pet, patch: Any}
      Vehicle: {get: Vehicle, post: Vehicle, put: Vehicle, patch: Any}
      Shape: {get: Shape, post: Shape, put: Shape, patch: Any}
      Door: {get: Door, post: Door, put: Door, patch: Any}
      Animal: {get: Animal, post: NewAnimal, put: NewAnimal, patch: NewAnimal}
