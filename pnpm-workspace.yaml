packages:
  - packages/*
  - apps/*

confirmModulesPurge: false
updateNotifier: false

# Their binaries come in packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
