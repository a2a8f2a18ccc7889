#!/usr/bin/env bash
# Installs pyHanko into a virtual environment of its own, unless that has been done. Prints that Python's path.
set -euo pipefail

version=0.38.0
environment="$(cd "$(dirname "$0")/../../.." && pwd)/node_modules/.cache/pyhanko-$version"
if [ ! -f "$environment/installed" ]; then
  python3 -m venv --clear "$environment" >&2
  "$environment/bin/pip" install --quiet --disable-pip-version-check --no-compile "pyHanko==$version" >&2
  touch "$environment/installed"
fi
echo "$environment/bin/python"
