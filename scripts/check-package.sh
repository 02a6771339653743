#!/usr/bin/env bash
# Builds the package from a clone of the last commit, and runs it elsewhere: scripts/check-package.sh JAVA_HOME...
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/display.sh
. "$root/scripts/display.sh"
[ $# -gt 0 ] || { echo "name one JAVA_HOME or more" >&2; exit 2; }
scratch=$(mktemp -d)
start_xvfb || { echo "Xvfb did not start; ./check installs it" >&2; exit 1; }
trap 'kill "$xvfb_pid"; rm -rf "$scratch"' EXIT
export SMALTI_CACHE="$scratch/a cache"

# Anything on standard error that is not Smalti's own is a warning of the JVM's or a library's.
draws() {
  rm -f picture.png
  "$@" -o picture.png --renderer gl 2>said.txt || { cat said.txt; exit 1; }
  if grep -v '^smalti: ' said.txt || [ ! -s picture.png ]; then exit 1; fi
  echo "ok: ${JAVA_HOME##*/} ${*//$scratch/}"
}

git clone --quiet "file://$root" "$scratch/a clone"
(cd "$scratch/a clone" && mvn --batch-mode --quiet -Dmaven.test.skip package)
mkdir "$scratch/some place" && cd "$scratch/some place"
unzip -q "$scratch/a clone"/demos/target/smalti-*.zip
cp "$scratch/a clone/demos/target/smalti.jar" .
for JAVA_HOME in "$@"; do
  export JAVA_HOME
  draws "$scratch/a clone/smalti" render demo:gaia
done
rm -rf "$scratch/a clone"
for JAVA_HOME in "$@"; do
  for demo in gaia stars taxi neuron flights airlines property proteins; do
    draws smalti-*/bin/smalti render "demo:$demo"
    draws "$JAVA_HOME/bin/java" -jar smalti.jar render "demo:$demo"
  done
done
