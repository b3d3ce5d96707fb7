packages:
  - packages/*
  - apps/*
  - test

# esbuild's binary comes in a platform package, and the other two only sign and publish a .vsix.
ignoredBuiltDependencies:
  - esbuild
  - keytar
  - '@vscode/vsce-sign'
