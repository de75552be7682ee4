# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs one thing if it is
# missing, says so, and puts it on PATH.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Outside the checkout, so that a fresh clone does not build the tools again.
TOOLS=${HUMPYARD_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/humpyard}
OS_RELEASE=/etc/os-release
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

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

# Ubuntu and other derivatives have apt too, but other packages.
is_debian() { grep -Eqs '^ID="?debian"?$' "$OS_RELEASE"; }

# Usage: system_install WHAT DEBIAN_PACKAGE...
# Installs on Debian. Anywhere else it asks for WHAT, and stops.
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

need_node() {
  local what="Node 20 or later, with npm (https://nodejs.org)"
  have npm || system_install "$what" nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || die "please install $what, then run this again"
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

# What turns the compiled page into a site: wasm-opt comes from npm.
need_site_tools() {
  need_node_modules
  need_wasm_bindgen
}

# Usage: need_browser VARIABLE WHAT DEBIAN_PACKAGE COMMAND...
# Leaves the browser's path in VARIABLE, unless the user has set it.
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

# The layout tests measure real text, Chinese too.
need_fonts() {
  if is_debian; then
    system_install fonts fonts-dejavu-core fonts-liberation fonts-noto-cjk
  elif have fc-list && [ -z "$(fc-list :lang=zh-cn)" ]; then
    die "please install a Chinese font such as Noto Sans CJK, then run this again"
  fi
}

# Usage: need_python_tools NAME PACKAGE...
# Installs the packages at the versions in scripts/python-versions.txt, in an environment of that name.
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
