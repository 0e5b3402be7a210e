packages:
  - packages/*
  - apps/*

confirmModulesPurge: false
updateNotifier: false
