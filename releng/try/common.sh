# Sourced by the trials in this folder. Each runs what `releng/package` has built as a user would, stops at the first step
# that fails, and leaves its screenshots in releng/try/target. They need more than the tests do, so CI leaves them out.
set -euo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/../setup.sh"

# The variable names another folder with the packages.
products=${BLOCKSMITH_PACKAGES:-$products}
[ -e "$products/blocksmith-win32.win32.x86_64.zip" ] || fail "run releng/package first"
shots=$root/releng/try/target/$(basename "$0")

# Makes the folder $work. When the script ends, that goes, and so does every program that it has started.
begin() {
  rm -rf "$shots"
  mkdir -p "$shots"
  work=$(mktemp -d)
  chmod 755 "$work"
  trap 'clean_up; kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$work"' EXIT
}

# A trial that starts programs which are not its children redefines this.
clean_up() { :; }

has_package() { dpkg -L "$1" >/dev/null 2>&1; }

passed() { echo "ok: $*"; }

# await WHAT COMMAND...: repeats the command until it succeeds, for two minutes at most.
await() {
  local what=$1 end=$((SECONDS + 120))
  shift
  until "$@" >/dev/null 2>&1; do
    if [ $SECONDS -ge $end ]; then
      screenshot failure || true
      fail "waited in vain for $what; see $shots"
    fi
    sleep 0.3
  done
}

# expect TEXT COMMAND...: the command must succeed, and print the text.
expect() {
  local text=$1 output
  shift
  output=$("$@" 2>&1) || fail "$* ended with $?: $output"
  [[ $output == *"$text"* ]] || fail "$* did not print $text, but: $output"
}

activate() {
  await "the window $1" timeout 10 xdotool search --onlyvisible --name "$1" windowactivate --sync
}

# save_until FILE TEXT: presses Ctrl+S until the file has the text.
save_until() {
  await "$2 in $1" save_has "$@"
}

save_has() {
  xdotool key ctrl+s
  grep -qF -- "$2" "$1"
}

# Nothing tells when another program has finished painting, so this waits a moment.
screenshot() {
  sleep 1.5
  import -window root "$shots/$1.png"
}

# no_errors FOLDER: the workbench that had this user's folder must have logged nothing.
no_errors() {
  local logged
  logged=$(find "$1" -name .log -exec cat {} +)
  [ -z "$logged" ] || fail "the workbench has logged: $logged"
}

empty_document() { echo '{"blocks": []}' >"$1"; }
