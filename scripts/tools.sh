# shellcheck shell=bash
# Sourced by the other scripts. Each need_* function installs one thing if it is
# missing, says so, and puts it on PATH.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Outside the checkout, so that a fresh clone does not build the tools again.
TOOLS=${HUMPYARD_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/humpyard}
TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf 'humpyard: %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

apt_install() {
  have apt-get || die "please install $* and run this again"
  dpkg -s "$@" >/dev/null 2>&1 && return
  say "installing the Debian packages $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

need_rust_for_wasm() {
  if have rustc && [ -d "$(rustc --print target-libdir --target $WASM_TARGET)" ]; then
    return
  fi
  if [ ! -d "$TOOLS/sysroot" ] && have rustup; then
    say "adding Rust's wasm target"
    rustup target add $WASM_TARGET 2>/dev/null && return
    say "rustup could not add it; using Debian's Rust instead"
  fi
  use_debian_rust
}

# Debian ships the standard library's source but no wasm build of it.
use_debian_rust() {
  have apt-get || die "please install Rust from https://rustup.rs and run this again"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  export PATH_WITHOUT_DEBIAN_RUST=${PATH_WITHOUT_DEBIAN_RUST:-$PATH}
  export PATH="$TOOLS/debian-rust:$PATH"
  # Cargo tries rustup's subcommands first, unless their folder stands later on PATH.
  export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  local sysroot
  sysroot="$TOOLS/sysroot/$(rustc --version | cut -d' ' -f2)"
  [ -d "$sysroot" ] || build_wasm_std "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  WASM_SYSROOT=$sysroot
}

# Panic messages name source files; the remapping keeps the builder's own folders out of the site.
set_wasm_flags() {
  local flags=${WASM_SYSROOT:+--sysroot=$WASM_SYSROOT} sources
  cargo fetch --quiet --locked
  for sources in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
    flags+=" --remap-path-prefix=$sources=crates"
  done
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags
}

build_wasm_std() {
  say "building Rust's standard library for wasm (about a minute)"
  local work libs
  work=$(mktemp -d)
  libs="$work/sysroot/lib/rustlib/$WASM_TARGET/lib"
  cargo init --quiet --lib --vcs none --name empty "$work"
  (
    cd "$work"
    RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
      RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --quiet --release --target $WASM_TARGET --target-dir target -Zbuild-std=std,panic_abort
  )
  mkdir -p "$libs" "$(dirname "$1")"
  cp "$work/target/$WASM_TARGET/release/deps"/lib*.{rlib,rmeta} "$libs"
  rm "$libs"/libempty-*
  mv "$work/sysroot" "$1"
  rm -r "$work"
}

# Usage: need_cargo_tool COMMAND CRATE VERSION [cargo install flags]
need_cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  have "$command" && [ "$("$command" --version | cut -d' ' -f2)" = "$version" ] && return
  say "building $crate $version into $TOOLS (a few minutes, once)"
  CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$TOOLS" --bin "$command" "$@" "$crate@$version"
  hash -r
}

need_node_modules() {
  have npm || apt_install nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || die "please install Node 20 or later"
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  say "installing the npm packages in package-lock.json"
  npm ci --silent --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock.json
}

need_build_tools() {
  have cc || apt_install build-essential
  need_rust_for_wasm
  set_wasm_flags
  need_node_modules
  need_cargo_tool trunk trunk $TRUNK_VERSION --locked
  # The tool and the crate must be the same version.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

# Usage: need_browser VARIABLE DEBIAN_PACKAGE COMMAND...
# Leaves the browser's path in VARIABLE, unless the user has set it.
need_browser() {
  local variable=$1 package=$2 command
  shift 2
  [ -z "${!variable:-}" ] || return 0
  for command in "$@"; do
    have "$command" && export "$variable=$(command -v "$command")" && return
  done
  have apt-get || die "please set $variable to the path of $1"
  apt_install "$package" fonts-dejavu-core fonts-liberation
  export "$variable=$(command -v "$package")"
}

need_chromium() {
  need_browser CHROMIUM chromium chromium chromium-browser google-chrome
}

# Usage: need_python_tools NAME PACKAGE...
# Installs the packages at the versions in scripts/python-versions.txt, in an environment of that name.
need_python_tools() {
  local environment="$TOOLS/python-$1" versions=scripts/python-versions.txt
  shift
  if ! cmp -s $versions "$environment/versions.txt"; then
    say "installing $* into $environment"
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
    python3 -m venv --clear "$environment"
    "$environment/bin/pip" install --quiet --constraint $versions "$@"
    cp $versions "$environment/versions.txt"
  fi
  export PATH="$environment/bin:$PATH"
}
