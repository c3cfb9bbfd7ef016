outputFor: runtime
configure:
  split-variants: {roundTripPut: true}
