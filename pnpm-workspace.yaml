packages:
  - packages/*
  - examples/*
  - e2e
  - tools

allowBuilds:
  node: true
