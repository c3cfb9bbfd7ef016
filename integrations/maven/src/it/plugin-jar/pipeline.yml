plugins: [../../it-repository/org/openapiinterfaces/openapi-interfaces-example-plugin/1.4.0]
add: [{pass: hide-internal}]
inputs: [api.yml]
outDir: out
