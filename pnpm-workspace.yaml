packages:
  - packages/*
  - apps/*

confirmModulesPurge: false
updateNotifier: false

# Its binary comes in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
