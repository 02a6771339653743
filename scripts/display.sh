# shellcheck shell=bash
# A virtual X display, shared by ./smalti and ./check.

# True where windows can be shown. Only X11 systems can lack a display.
has_display() {
  case "$(uname -s)" in
    Darwin | MINGW* | MSYS* | CYGWIN*) return 0 ;;
    *) [ -n "${DISPLAY:-}" ] ;;
  esac
}

# Starts Xvfb on a free display, exports DISPLAY, and stops it when the script ends. False if it cannot start.
start_xvfb() {
  command -v Xvfb >/dev/null || return 1
  local folder number=
  folder=$(mktemp -d) && mkfifo "$folder/display" || return 1
  # Without -noreset the server restarts whenever its last client leaves, and refuses the next one meanwhile.
  Xvfb -displayfd 3 -screen 0 1920x1200x24 -nolisten tcp -noreset 3>"$folder/display" >/dev/null 2>&1 &
  xvfb_pid=$!
  trap 'kill "$xvfb_pid" 2>/dev/null || true' EXIT
  read -r -t 30 number <"$folder/display" || true
  rm -r "$folder"
  [ -n "$number" ] && export DISPLAY=":$number"
}
