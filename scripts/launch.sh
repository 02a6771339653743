# shellcheck shell=bash
# Starts the JVM, for ./smalti and for the package's bin/smalti. Needs display.sh.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "smalti: $1" >&2
  exit 1
}

# Prints a path as Java reads it.
native() {
  if command -v cygpath >/dev/null; then cygpath -m "$1"; else echo "$1"; fi
}

# Rehearses the program, and stores the classes that it loaded in a form that the JVM maps at once.
archive_classes() (
  if command -v flock >/dev/null; then flock 9; fi
  [ ! -e "$archive" ] || exit 0
  echo "smalti: archiving classes for a faster start" >&2
  list=$(native "$archive.$$.list")
  window=()
  if start_xvfb; then window=(window); fi
  {
    "$java" "${options[@]}" "-XX:DumpLoadedClassList=$list" smalti.demos.Rehearsal ${window[@]+"${window[@]}"} &&
      "$java" "${options[@]}" -Xshare:dump "-XX:SharedClassListFile=$list" "-XX:SharedArchiveFile=$(native "$archive.$$")"
  } >"$lib/archive.log" 2>&1 </dev/null || { rm -f "$archive.$$" && touch "$archive.$$"; }
  mv -f "$archive.$$" "$archive"
  rm -f "$list"
) 9>"$lib/archive.lock"

# launch FOLDER_OF_JARS FOLDER_OF_OPTIONS [ARGUMENT]...
launch() {
  local lib=$1 separator=: release archive java_pid options extra
  options=("@$(native "$2/jvm.options")" "@$(native "$2/tuning.options")")
  shift 2
  command -v "$java" >/dev/null || fail "Java 17 or later is needed, and $java was not found"
  release=$(dirname "$(readlink -f "$(command -v "$java")" 2>/dev/null || echo .)")/../release
  if grep -qsE '^JAVA_VERSION="(1[.]|9|1[0-6])' "$release"; then fail "Java 17 or later is needed, and $java is older"; fi
  if command -v cygpath >/dev/null; then
    separator=';'
    options+=(--add-opens=java.desktop/sun.awt.windows=ALL-UNNAMED)
  fi
  options+=(-cp "$(native "$lib")/*${SMALTI_PLUGINS:+$separator$SMALTI_PLUGINS}")

  # Smalti itself says, in one line, when OpenGL is missing.
  export LIBGL_DEBUG=${LIBGL_DEBUG:-quiet} EGL_LOG_LEVEL=${EGL_LOG_LEVEL:-fatal}

  # An archive suits only the JVM that made it. An empty one records that it could not be made.
  archive=$lib/classes-$(cat "$release" 2>/dev/null | cksum | cut -d' ' -f1 || true).jsa
  if [ ! -e "$archive" ] && [ -w "$lib" ] && [ -z "${SMALTI_PLUGINS:-}" ] && [[ ! ${1:-} =~ ^- ]]; then archive_classes; fi
  if [ -s "$archive" ]; then options+=("-XX:SharedArchiveFile=$(native "$archive")"); fi
  # In a short run, the optimising compiler would spend a second on code that only starts the program.
  if [ "${1:-}" = render ]; then
    options+=(-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000)
  fi
  read -r -a extra <<<"${SMALTI_JAVA_OPTIONS:-}"
  options+=(${extra[@]+"${extra[@]}"})

  # OpenGL needs an X server even to draw into a file. Without one, Smalti says so and draws on the CPU.
  if ! has_display && [[ ${1:-} =~ ^(demo|render|bench)$ ]] && start_xvfb; then
    "$java" -Dsmalti.display=virtual "${options[@]}" smalti.demos.Main "$@" <&0 &
    java_pid=$!
    trap 'kill "$java_pid" 2>/dev/null; wait "$java_pid"' INT TERM HUP
    wait "$java_pid"
  else
    exec "$java" "${options[@]}" smalti.demos.Main "$@"
  fi
}
