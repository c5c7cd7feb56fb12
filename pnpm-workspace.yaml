packages:
  - packages/*
  - examples/*
  - e2e
  - tools

allowBuilds:
  node: true
  bun: true
  deno: true
  esbuild: true
  workerd: true
