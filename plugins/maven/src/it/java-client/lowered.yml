add: [{pass: fold-enums}]
configure:
  target-version: {target: "3.0"}
outDir: target/lowered
