packages:
  - packages/*
  - apps/*
  - test

# esbuild's binary comes in a platform package; its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
