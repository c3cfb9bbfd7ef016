add: [{pass: fold-enums}]
configure:
  split-variants: {roundTripPut: true}
  target-version: {target: "3.0"}
outDir: target/lowered
