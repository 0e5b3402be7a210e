packages:
  - packages/*
  - apps/*

confirmModulesPurge: false
updateNotifier: false

# Their binaries come in packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

# KaTeX needs commander only for its own command line, and asks for one that needs Node 22.
overrides:
  katex>commander: 14.0.3
