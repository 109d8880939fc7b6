packages:
  - packages/*
  - examples/*
  - test
  - test/ecosystem/express4

# The root lists the packages as file: dependencies so that npm can install this repository from git.
# pnpm would copy those; linking them keeps one copy of core in the workspace.
overrides:
  '@picoweb/core': 'workspace:*'
  '@picoweb/express': 'workspace:*'
  '@picoweb/fastify': 'workspace:*'

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
