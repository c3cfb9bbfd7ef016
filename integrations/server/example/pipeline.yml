inputs: [api.yml]
outputFor: generators
