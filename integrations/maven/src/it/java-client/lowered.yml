add:
  - pass: fold-enums
  - pass: generator-forms
configure:
  split-variants: {roundTripPut: true, open: [Get]}
  discriminator-nulls: {mode: sibling-keys}
  target-version: {target: "3.0"}
outDir: target/lowered
