packages:
  - packages/*
  - apps/*
  - tooling
  - tooling/bench
  - tooling/checks
  - tooling/field

# An optional peer such as react-native must not be pulled into every install.
autoInstallPeers: false

# Every native binary in use arrives prebuilt, so no dependency needs an install script.
ignoredBuiltDependencies:
  - esbuild
