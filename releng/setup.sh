# Sourced by the other scripts: installs what is missing, and defines `maven` and `product_dir`.
# Everything here prints to standard error, so that the product's own output stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
maven_version=3.9.16
products=$root/releng/org.blocksmith.product/target/products
cache=${XDG_CACHE_HOME:-$HOME/.cache}/blocksmith

fail() {
  echo "blocksmith: $*" >&2
  exit 1
}

log=$root/build.log
log_started=

# Passes on a line when Maven starts on the next part of the project. Its modules are built in this order.
show_progress() {
  local line part last=
  while IFS= read -r line; do
    case $line in
      *' Building [bundle] '*) part="Compiling the bundles" ;;
      *' Building org.blocksmith.site '*) part="Making the update site" ;;
      *' Building org.blocksmith.product '*) part="Making the product" ;;
      *) continue ;;
    esac
    [ "$part" = "$last" ] || echo "  $part" >&2
    last=$part
  done
}

# logged COMMAND...: runs the command with its output in build.log. If it fails, prints the end of the log and exits.
logged() {
  [ -n "$log_started" ] || : >"$log"
  log_started=yes
  if ! "$@" </dev/null 2>&1 | tee -a "$log" | show_progress; then
    # Maven ends with a line for each module, which would push the cause out of sight.
    grep -vE '^\[INFO\] .* (SKIPPED|SUCCESS \[.*\])$' "$log" | tail -n 40 >&2
    fail "that failed; the whole log is $log"
  fi
}

has() { command -v "$1" >/dev/null 2>&1; }

has_jdk() {
  local major
  major=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ]
}

has_gtk() { PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep 'libgtk-3\.so\.0' >/dev/null; }

has_font() { has fc-list && [ -n "$(fc-list "$1")" ]; }

missing=()

# need PACKAGE CHECK...: notes the Debian package unless the check passes.
need() {
  local package=$1
  shift
  "$@" || missing+=("$package")
}

install_missing() {
  [ ${#missing[@]} -gt 0 ] || return 0
  has apt-get || fail "install these first (Debian's names): ${missing[*]}"
  local as_root=(env)
  if [ "$(id -u)" != 0 ]; then
    has sudo || fail "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo env)
  fi
  echo "Installing ${missing[*]}" >&2
  logged "${as_root[@]}" apt-get update
  logged "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y "${missing[@]}"
  missing=()
}

need_product() {
  need openjdk-17-jdk has_jdk
  need maven has mvn
  # The dictionaries and the names of emoji are npm packages.
  need npm has npm
  if [ "$(uname)" = Linux ]; then
    need libgtk-3-0 has_gtk
    # Where packages cannot be installed, the system's own fonts will do.
    if has apt-get; then
      need fonts-dejavu-core has_font "DejaVu Sans"
      need fonts-liberation has_font "Liberation Sans"
      need fonts-noto-color-emoji has_font ":charset=1f642:color=true"
    fi
  fi
}

# The archives of the other systems need a compiler for the Windows launcher.
need_all_platforms() {
  need_product
  need gcc-mingw-w64-x86-64-win32 has x86_64-w64-mingw32-gcc
}

need_display() {
  [ "$(uname)" = Linux ] || fail "the tests and the benchmark drive an X server, so they run on Linux only"
  need xvfb has xvfb-run
  need xauth has xauth
  need openbox has openbox
  need xclip has xclip
  need xdotool has xdotool
}

screen="-screen 0 1400x1000x24 -noreset"

# on_own_display SCRIPT ARG...: starts the script again under Xvfb with a window manager, unless it is there already.
on_own_display() {
  if [ -z "${BLOCKSMITH_OWN_DISPLAY:-}" ]; then
    exec env -u WAYLAND_DISPLAY GTK_IM_MODULE=gtk-im-context-simple BLOCKSMITH_OWN_DISPLAY=1 GDK_BACKEND=x11 NO_AT_BRIDGE=1 \
      GSETTINGS_BACKEND=memory LC_ALL=C.UTF-8 xvfb-run -a -s "$screen" bash "$@"
  fi
  openbox >/dev/null 2>&1 &
  trap "kill $! 2>/dev/null || true" EXIT
}

# another_display VARIABLE: after on_own_display, starts one more, which ends with the script, and exports its name.
another_display() {
  read -r "$1" < <(xvfb-run -a -f "$XAUTHORITY" -s "$screen" \
    sh -c 'openbox >/dev/null & echo "$DISPLAY"; tail --pid="$0" -f /dev/null >/dev/null' $$ 2>/dev/null) ||
    fail "could not start Xvfb"
  export "${1?}"
}

# A JVM that runs most of its code once loses more by its optimizing compiler and its concurrent collector than it gains.
short_run="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m"

# Tycho needs Maven 3.9. An older one on the PATH fetches it, from outside the project.
maven_command() {
  local home=$cache/apache-maven-$maven_version scratch
  if [ ! -x "$home/bin/mvn" ]; then
    if (cd / && mvn -B --version 2>/dev/null) | grep -E 'Apache Maven 3\.(9|[1-9][0-9])\.' >/dev/null; then
      echo mvn
      return
    fi
    mkdir -p "$cache"
    scratch=$(mktemp -d)
    (cd "$scratch" && mvn -B -q dependency:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" &&
      tar -xzf apache-maven-*.tar.gz && mv "apache-maven-$maven_version" "$cache/") >&2 ||
      fail "could not fetch Maven $maven_version"
    rm -r "$scratch"
  fi
  echo "$home/bin/mvn"
}

maven() {
  local command
  command=$(maven_command) || exit 1
  (cd "$root" && "$command" -B --no-transfer-progress "$@" </dev/null)
}

# Prints the folder of the product built for this machine, or nothing.
product_dir() {
  local launcher foreign=macosx
  [ "$(uname)" != Darwin ] || foreign=linux
  launcher=$(find "$products" -type f -name blocksmith ! -path "*/blocksmith/$foreign/*" 2>/dev/null | head -n 1) || true
  [ -z "$launcher" ] || dirname "$launcher"
}

# A checksum of the names and contents of all that the product is built from.
source_checksum() {
  (cd "$root" && find pom.xml .mvn bundles features releng \( -name target -o -name node_modules \) -prune -o \
    -type f ! -name '.polyglot.*' ! -name '.tycho-*' ! -name pom.tycho -exec cksum {} + | LC_ALL=C sort | cksum)
}

stamp=$root/releng/org.blocksmith.product/target/sources.cksum
