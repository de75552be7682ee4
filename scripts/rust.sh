# shellcheck shell=bash
# This part of tools.sh sets up Rust for wasm, and builds the tools that are written in Rust.

TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown

need_c_compiler() {
  have cc || system_install "a C compiler, which Rust links with" build-essential
}

need_rust() {
  need_c_compiler
  need_wasm_target
  cargo fetch --quiet --locked --offline 2>/dev/null ||
    stage "downloading the crates in Cargo.lock" cargo fetch --locked
}

need_wasm_target() {
  if have rustc && [ -d "$(rustc --print target-libdir --target $WASM_TARGET)" ]; then
    return
  fi
  if [ ! -d "$TOOLS/sysroot" ] && have rustup; then
    say "adding Rust's wasm target"
    rustup target add $WASM_TARGET 2>/dev/null && return
    say "rustup could not add it"
  fi
  use_debian_rust
}

# Switches to Debian's Rust. Debian ships the source of the standard library but no wasm build of
# it, so that library is built here.
use_debian_rust() {
  system_install "Rust 1.95 or later (https://rustup.rs) and its target $WASM_TARGET" \
    rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  export PATH_WITHOUT_DEBIAN_RUST=${PATH_WITHOUT_DEBIAN_RUST:-$PATH}
  export PATH="$TOOLS/debian-rust:$PATH"
  # Cargo tries rustup's subcommands first, unless their folder stands later on PATH.
  export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
  WASM_SYSROOT="$TOOLS/sysroot/$(rustc --version | cut -d' ' -f2)"
  [ -d "$WASM_SYSROOT" ] || build_wasm_std "$WASM_SYSROOT"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

build_wasm_std() {
  local work libs
  work=$(mktemp -d)
  libs="$work/sysroot/lib/rustlib/$WASM_TARGET/lib"
  cargo init --quiet --lib --vcs none --name empty "$work"
  (
    cd "$work" || exit
    stage "building Rust's standard library for wasm (once)" \
      env -u CARGO_ENCODED_RUSTFLAGS RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
      RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
      cargo build --release --target $WASM_TARGET --target-dir target -Zbuild-std=std,panic_abort
  )
  mkdir -p "$libs" "$(dirname "$1")"
  cp "$work/target/$WASM_TARGET/release/deps"/lib*.{rlib,rmeta} "$libs"
  rm "$libs"/libempty-*
  mv "$work/sysroot" "$1"
  rm -r "$work"
}

# Usage: for_wasm COMMAND...
# Runs the command with the compiler flags for wasm. CARGO_ENCODED_RUSTFLAGS allows spaces in a
# flag. It also overrides RUSTFLAGS, which the user has set for native builds.
for_wasm() {
  local flags=() sources
  [ -z "${WASM_SYSROOT:-}" ] || flags+=("--sysroot=$WASM_SYSROOT")
  # Panic messages name source files. The remapping keeps the builder's own folders out of the site.
  for sources in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
    flags+=("--remap-path-prefix=$sources=crates")
  done
  CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") "$@"
}

# Usage: need_cargo_tool COMMAND CRATE VERSION [cargo install flags]
# Builds the tool unless that version is present. The build is unoptimised, because compiling these
# tools takes far longer than running them. It leaves out TLS, because they download nothing here.
need_cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  have "$command" && [ "$("$command" --version | cut -d' ' -f2)" = "$version" ] && return
  stage "building $command $version into $TOOLS (once)" \
    env CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    nice cargo install --force --no-default-features --root "$TOOLS" --bin "$command" "$@" "$crate@$version"
  hash -r
}

need_trunk() {
  need_cargo_tool trunk trunk $TRUNK_VERSION --locked
}

# The wasm-bindgen tool must have the same version as the wasm-bindgen crate in Cargo.lock.
need_wasm_bindgen() {
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

# Usage: compile_page_while COMMAND...
# Compiles the page and its workers. The last steps of that build leave cores idle, so COMMAND,
# which gets the tools, runs at the same time.
compile_page_while() {
  # Nothing flows through this pipeline. It is used because Ctrl-C would not end a background job.
  "$@" >&2 | stage "compiling the page (a few minutes the first time)" \
    for_wasm cargo build --locked --profile page --target $WASM_TARGET --no-default-features --features web --bins
  hash -r
}
