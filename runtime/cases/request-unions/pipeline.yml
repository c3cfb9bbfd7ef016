outputFor: runtime
configure:
  runtime-contract:
    resources:
      RenamedThing: {get: Thing, post: ThingName, put: ThingName, patch: ThingName}
      Thing: {get: Thing, post: Thing, put: Thing, patch: ThingChange}
      Order: {get: Order, post: OrderChange, put: OrderChange, patch: OrderChange}
      Pair: {get: Pair, post: PairChange, put: PairChange, patch: PairChange}
      Room: {get: Room, post: Room, put: Room, patch: RoomChange}
      Survey: {get: Survey, post: Survey, put: Survey, patch: AnyChange}
