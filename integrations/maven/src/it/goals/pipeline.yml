add: [{pass: require-descriptions}]
inputs: [api.yml]
outDir: out
profiles:
  internal: {}
  public: {add: [{pass: hide-internal}, {pass: hide, options: {markers: [x-draft]}}]}
