#!/usr/bin/env bash
# Fetches Mustang and veraPDF through Maven and compiles the harness, unless that has been done. Prints the class path.
set -euo pipefail
cd "$(dirname "$0")"

# Mustang's command-line jar holds veraPDF 1.30.2 with all its profiles, so one download brings both.
version=2.26.0
cache="$(cd ../../.. && pwd)/node_modules/.cache/validators"
jar="$cache/Mustang-CLI-$version.jar"
mkdir -p "$cache"
scratch=$(mktemp -d "$cache/new.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

# Each file takes its name in one step, as test files may run this at the same time.
if [ ! -f "$jar" ]; then
  # This release of the plugin fetches a jar by itself. Later ones also want its parent POM, which may not be there.
  mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:2.8:get \
    "-Dartifact=org.mustangproject:Mustang-CLI:$version" -Dtransitive=false "-Ddest=$scratch/fetched.jar" >&2
  mv "$scratch/fetched.jar" "$jar"
fi
if [ ! "$cache/Validators.class" -nt Validators.java ]; then
  javac -proc:none -cp "$jar" -d "$scratch" Validators.java >&2
  mv "$scratch/Validators.class" "$cache/"
fi
echo "$cache:$jar"
