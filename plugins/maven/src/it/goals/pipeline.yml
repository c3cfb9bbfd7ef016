plugins: [../../../../example/target]
add: [{pass: hide-internal}, {pass: require-descriptions}]
inputs: [api.yml]
outDir: public
