# Shared by ./lookahead and ./verify: finds what they need, and installs it where they may.
# shellcheck shell=bash

say() { printf 'lookahead: %s\n' "$*" >&2; }

has() { command -v "$1" >/dev/null 2>&1; }

java_command() { if [ -n "${JAVA_HOME:-}" ]; then echo "$JAVA_HOME/bin/$1"; else echo "$1"; fi; }

has_gtk() { { ldconfig -p || /sbin/ldconfig -p; } 2>/dev/null | grep 'libgtk-3\.so' >/dev/null; }

has_font() { has fc-list && [ -n "$(fc-list 2>/dev/null)" ]; }

# Installs Debian packages as root, or through a sudo that asks for no password if $may_sudo is set.
install_packages() {
  local as_root=()
  has apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    [ -n "${may_sudo:-}" ] && sudo -n true 2>/dev/null || return 1
    as_root=(sudo -n)
  fi
  say "installing $*"
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2 </dev/null || true
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null
}

require_packages() {
  install_packages "$@" && return
  say "please install these packages, or your system's equivalents: $*"
  exit 1
}

require_build_tools() {
  local missing=() version
  has "$(java_command javac)" || missing+=(default-jdk-headless)
  has mvn || missing+=(maven)
  [ ${#missing[@]} = 0 ] || require_packages "${missing[@]}"
  version=$("$(java_command javac)" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  if [ "${version:-0}" -lt 17 ]; then
    say "Java 17 or newer is needed; set JAVA_HOME to such a JDK"
    exit 1
  fi
}

# What a window needs and this machine lacks.
missing_window_packages() {
  [ "$(uname)" = Linux ] || return 0
  has_gtk || echo libgtk-3-0
  has_font || echo fontconfig fonts-dejavu-core
}
