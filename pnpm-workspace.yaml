packages:
  - packages/*
# Every tool used here ships its binaries in packages, so no dependency needs an install script.
ignoredBuiltDependencies:
  - esbuild
