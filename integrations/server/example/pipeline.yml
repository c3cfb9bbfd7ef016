# The same as --for-generators.
inputs: [api.yml]
add: [{pass: generator-forms}]
configure:
  discriminator-nulls: {mode: sibling-keys}
  split-variants: {open: [Get]}
