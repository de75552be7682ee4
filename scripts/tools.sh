# shellcheck shell=bash
# The other scripts source this file. Each need_* function installs one tool if it is missing, says
# so, and puts the tool on PATH.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# The tools are kept outside the checkout, so that a fresh clone does not build them again.
TOOLS=${HUMPYARD_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/humpyard}
OS_RELEASE=/etc/os-release
export PATH="$PWD/scripts/bin:$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf 'humpyard: %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

# Usage: stage DESCRIPTION COMMAND...
# Says what is running, and shows the command's output only if it fails.
stage() {
  local description=$1 output
  shift
  say "$description"
  output=$("$@" 2>&1) && return
  printf '%s\n' "$output" >&2
  die "failed while $description"
}

# Usage: in_parallel FIRST SECOND
# Runs two functions or scripts at the same time, and fails if either of them fails. The output of
# SECOND is shown once both have ended, so that their lines do not mix.
in_parallel() {
  local log statuses
  log=$(mktemp)
  # Nothing flows through this pipeline. It is used because Ctrl-C would not end a background job.
  # `|| true` cannot take the place of `set +e`: a function would then go on after a failed command.
  set +e
  (set -e; "$2") >"$log" 2>&1 | (set -e; "$1")
  statuses=("${PIPESTATUS[@]}")
  set -e
  cat "$log" >&2
  rm "$log"
  [ "${statuses[1]}" = 0 ] || say "$1 failed"
  [ "${statuses[0]}" = 0 ] || say "$2 failed"
  [ "${statuses[*]}" = "0 0" ] || exit 1
}

# Ubuntu and other derivatives do not count as Debian, because their packages differ.
is_debian() { grep -Eqs '^ID="?debian"?$' "$OS_RELEASE"; }

# Usage: system_install WHAT DEBIAN_PACKAGE...
# Installs the packages on Debian. On any other system it asks the user to install WHAT, and stops.
system_install() {
  local what=$1
  shift
  is_debian || die "please install $what, then run this again"
  dpkg -s "$@" >/dev/null 2>&1 && return
  say "installing the Debian packages $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# shellcheck source=scripts/rust.sh
. scripts/rust.sh

# ESLint and Vite need these versions. `engines` in package.json lists the same ones.
is_supported_node() {
  local major minor
  IFS=. read -r major minor _ <<<"$(node -p process.versions.node)"
  case $major in
    20) [ "$minor" -ge 19 ] ;;
    22) [ "$minor" -ge 13 ] ;;
    *) [ "$major" -ge 24 ] ;;
  esac
}

need_node() {
  local what="Node 20.19+, 22.13+ or 24+, with npm (https://nodejs.org)"
  have npm || system_install "$what" nodejs npm
  is_supported_node || die "please install $what, then run this again"
}

# Usage: need_node_modules [FOLDER]
need_node_modules() {
  local folder=${1:-.}
  local lock=$folder/package-lock.json installed=$folder/node_modules/.installed-lock.json
  need_node
  cmp -s "$lock" "$installed" && return
  stage "installing the npm packages in ${lock#./}" npm ci --no-audit --no-fund --prefix "$folder"
  cp "$lock" "$installed"
}

# Gets the tools that turn the compiled page into a site. One of them, wasm-opt, comes from npm.
need_site_tools() {
  need_node_modules
  need_wasm_bindgen
}

# Usage: need_browser VARIABLE WHAT DEBIAN_PACKAGE COMMAND...
# Sets VARIABLE to the path of the first COMMAND that exists, unless the user has set it already.
need_browser() {
  local variable=$1 what=$2 package=$3 command
  shift 3
  [ -z "${!variable:-}" ] || return 0
  for command in "$@"; do
    have "$command" && export "$variable=$(command -v "$command")" && return
  done
  system_install "$what, or set $variable to its path" "$package"
  export "$variable=$(command -v "$1")"
}

need_chromium() {
  need_browser CHROMIUM "Chromium or Chrome" chromium chromium chromium-browser google-chrome
  need_fonts
}

# The headless shell is Chromium without its windows, which Playwright itself uses by default.
# It loads the page with less than half the work. Where it is missing, the whole of Chromium will do.
need_chromium_for_tests() {
  if is_debian || have chromium-headless-shell; then
    need_browser CHROMIUM "Chromium's headless shell" chromium-headless-shell chromium-headless-shell
  fi
  need_chromium
}

need_firefox() {
  need_browser FIREFOX Firefox firefox-esr firefox-esr firefox
}

need_webkit() {
  if [ "$(uname)" != Linux ]; then
    say "WebKitGTK runs on Linux only, so its test is skipped"
    return
  fi
  need_browser WEBKIT_DRIVER "WebKitGTK's WebKitWebDriver" webkit2gtk-driver WebKitWebDriver
  { have Xvfb && have xvfb-run && have xauth; } || system_install "Xvfb, xvfb-run and xauth" xvfb xauth
}

# The layout tests measure real text, so they need fonts for all of the page's languages.
need_fonts() {
  if is_debian; then
    system_install fonts fonts-dejavu-core fonts-liberation fonts-noto-cjk
  elif have fc-list && [ -z "$(fc-list :lang=zh-cn)" ]; then
    die "please install a Chinese font such as Noto Sans CJK, then run this again"
  fi
}

# Usage: need_python_tools NAME PACKAGE...
# Installs the packages in a virtual environment called NAME, at the versions that
# scripts/python-versions.txt lists.
need_python_tools() {
  local environment="$TOOLS/python-$1" versions=scripts/python-versions.txt
  shift
  if ! cmp -s $versions "$environment/versions.txt"; then
    python3 -c 'import ensurepip' 2>/dev/null || system_install "Python 3 with venv" python3 python3-venv
    python3 -m venv --clear "$environment"
    stage "installing $* into $environment" "$environment/bin/python" -m pip install --constraint $versions "$@"
    cp $versions "$environment/versions.txt"
  fi
  export PATH="$environment/bin:$PATH"
}
