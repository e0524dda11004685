# shellcheck shell=bash
# Sourced by every script. Each need_* function installs one thing if it is missing, and says so.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
# The latest version that one of the packages in package-lock.json asks for.
LEAST_NODE=20.18.1
# What is installed where there is no Node.js, or too old a one.
NODE_VERSION=22.22.0
NPM_VERSION=10.9.4
WASM_TARGET=wasm32-unknown-unknown
TOOLS=${HEXWELL_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/hexwell}
PATH=$PWD/node_modules/.bin:$PATH

say() { echo "hexwell: $*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

has cargo || fail "Rust is missing. Install it with rustup, then run this again."

# Installs those of the named Debian packages that are missing.
need_packages() {
  has apt-get || fail "please install these with your package manager: $*"
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  say "installing the system packages ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

has_recent_node() {
  has node && printf '%s\n' "v$LEAST_NODE" "$(node --version)" | sort -C -V
}

# Debian 12's Node.js is too old for the build, but its npm can fetch a later one. That comes with
# an npm of its own, since Debian's finds its libraries only under Debian's Node.js.
need_node() {
  has_recent_node && has npm && return
  local folder=$TOOLS/node-$NODE_VERSION
  if [ ! -e "$folder/installed" ]; then
    has npm || need_packages nodejs npm
    say "installing Node.js $NODE_VERSION into $TOOLS, as $LEAST_NODE or later is needed"
    mkdir -p "$folder"
    npm install --prefix "$folder" --no-audit --no-fund --loglevel=error \
      "node@$NODE_VERSION" "npm@$NPM_VERSION" >&2 ||
      fail "that failed. Install Node.js $LEAST_NODE or later, then run this again."
    touch "$folder/installed"
  fi
  PATH=$folder/node_modules/.bin:$PATH
  has_recent_node || fail "the Node.js in $folder does not run. Install $LEAST_NODE or later."
}

need_node_modules() {
  need_node
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing the npm packages in package.json into node_modules"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock
}

# need_cargo_tool COMMAND CRATE VERSION [FLAG…]
# Without optimisation or debug information, a tool installs several times sooner. With its own
# lockfile, no later release of a dependency can break it.
need_cargo_tool() {
  local command=$1 crate=$2 version=$3
  shift 3
  PATH=$TOOLS/$command-$version/bin:$PATH
  has "$command" && "$command" --version | grep -qF "$version" && return
  say "installing $crate $version into $TOOLS (this is slow, but happens once)"
  local install=(env CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug
    --root "$TOOLS/$command-$version" --version "$version" "$@" "$crate")
  if ! "${install[@]}" --locked; then
    # A mirror of the registry can lack a version that the lockfile names.
    say "$crate cannot be built from its lockfile here, so cargo will choose its dependencies"
    "${install[@]}"
  fi
  hash -r
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM_TARGET)" ]; }

# Leaves in WASM_ENV the environment in which cargo can build for wasm.
need_wasm_target() {
  WASM_ENV=(env)
  has_wasm_target && return
  if [ ! -d "$TOOLS/debian-rust" ] && has rustup; then
    say "installing the Rust target $WASM_TARGET with rustup"
    local limit=()
    has timeout && limit=(timeout 120)
    ${limit[@]+"${limit[@]}"} rustup target add $WASM_TARGET && return
    say "rustup could not add the target, so Debian's Rust will build its library from source"
  fi
  # Debian's own wasm library is for too old a Rust, and its newer Rust brings no wasm linker.
  need_packages rustc-web cargo-web rust-web-src
  local linker
  linker=$(rustc --print target-libdir)/../bin/rust-lld
  [ -x "$linker" ] || fail "no wasm linker was found: install Rust with rustup, which brings rust-lld."
  mkdir -p "$TOOLS/debian-rust"
  ln -sf /usr/bin/cargo /usr/bin/rustc "$TOOLS/debian-rust/"
  WASM_ENV=(env "PATH=$TOOLS/debian-rust:$PATH" RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker")
}

need_trunk() { need_cargo_tool trunk trunk $TRUNK_VERSION; }

need_wasm_tools() {
  # The command must match the library exactly. Its default features are TLS for a test runner.
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    --bin wasm-bindgen --no-default-features
  need_wasm_target
}

need_chromium() {
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    need_packages chromium fonts-liberation
}

need_webkit() { { has WebKitWebDriver && has xvfb-run; } || need_packages webkit2gtk-driver xvfb xauth; }

need_gp() { has gp || need_packages pari-gp; }

need_rust_lints() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "installing rustfmt and clippy with rustup"
  rustup component add rustfmt clippy
}
