plugins: [../../it-repository/org/openapiinterfaces/openapi-interfaces-example-plugin/1.3.0]
add: [{pass: hide-internal}]
inputs: [api.yml]
outDir: out
