# Sourced by every script. Finds Python 3.14 and builds the environments in .venvs/.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
venvs=$(realpath -m "$root/.venvs")
export PYTHONPATH=$root

say() { echo "$*" >&2; }
die() { say "$*"; exit 1; }

# Installs Debian packages. Fails without apt, or where sudo would ask for a password.
apt_install() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo -n)
  local apt=(${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  say "Installing $*"
  "${apt[@]}" update >/dev/null 2>&1 || true
  "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null 2>&1
}

# Prints the path of uv: the machine's own, or one installed into .venvs/.
find_uv() {
  command -v uv && return
  local uv=$venvs/uv/bin/uv
  if [ ! -x "$uv" ]; then
    say "Installing uv"
    { python3 -m pip install -q --target "$venvs/uv" -r "$root/requirements/uv.txt" \
      || { python3 -m venv "$venvs/uv" && "$venvs/uv/bin/pip" install -q -r "$root/requirements/uv.txt"; }
    } >&2 || die "Could not install uv. Install uv, or Python 3 with pip, and try again."
  fi
  echo "$uv"
}

is_new_enough() { "$1" -c 'import sys; sys.exit(not (3, 14, 2) <= sys.version_info < (3, 15))' 2>/dev/null; }

# Prints the path of a Python 3.14.2 or later: on PATH, else uv's, else Debian's.
find_python() {
  local python uv
  for python in python3.14 python3 "$(cat "$venvs/python-path" 2>/dev/null)"; do
    if is_new_enough "$python"; then command -v "$python"; return; fi
  done
  uv=$(find_uv) || exit
  say "Getting Python 3.14"
  if UV_HTTP_RETRIES=0 "$uv" python install -q --no-bin 3.14 2>/dev/null; then
    python=$("$uv" python find --no-project --managed-python 3.14)
  fi
  is_new_enough "$python" || python=$("$root/scripts/lib/python314-from-debian") \
    || die "Could not get Python 3.14. Put python3.14 on PATH and try again."
  mkdir -p "$venvs"
  echo "$python" | tee "$venvs/python-path"
}

# environment NAME [INTEGRATION...] prints the Python of .venvs/NAME, which holds
# requirements/NAME.txt and what Home Assistant needs to load those integrations.
environment() {
  local name=$1 venv=$venvs/$1 stamp uv python constraints
  shift
  stamp="$(cksum < "$root/requirements/$name.txt") $venvs $*"
  if [ "$(cat "$venv/.stamp" 2>/dev/null)" != "$stamp" ] || ! is_new_enough "$venv/bin/python"; then
    uv=$(find_uv) && python=$(find_python) || exit
    say "Installing the packages in requirements/$name.txt"
    local install=("$uv" pip install -q --python "$venv/bin/python")
    "$uv" venv -q --clear --no-project --python "$python" "$venv" >&2 || exit
    "${install[@]}" -r "$root/requirements/$name.txt" >&2 || exit
    if [ $# -gt 0 ]; then
      "$venv/bin/python" "$root/scripts/lib/ha-requirements" "$@" > "$venv/integrations.txt" || exit
      constraints=$(echo "$venv"/lib/python3.14/site-packages/homeassistant)
      # uv would split a path with a space in it.
      (cd "$constraints" && "${install[@]}" -c package_constraints.txt -r - < "$venv/integrations.txt") >&2 || exit
    fi
    echo "$stamp" > "$venv/.stamp"
  fi
  echo "$venv/bin/python"
}

# The newest Home Assistant, with its frontend.
newest_environment() {
  environment newest usb lg_tv_rs232 recorder history calendar schedule esphome \
    conversation dhcp holiday local_calendar
}

# The oldest supported Home Assistant, with the test tools.
test_environment() {
  environment test usb alexa google_assistant homekit conversation esphome \
    dhcp holiday local_calendar workday
}

# No Home Assistant: only the test tools, and the library as a user would install it.
library_environment() {
  local python uv
  python=$(environment library) && uv=$(find_uv) || exit
  (cd "$root" && "$uv" pip install -q --python "$python" --reinstall-package lg-rs232 .) >&2 || exit
  echo "$python"
}

# Runs a command where only loopback exists, if this machine allows that. Even a minimal
# Home Assistant announces itself by mDNS and calls the Marketplace.
isolated() {
  local up='ip link set lo up multicast on && ip route add 224.0.0.0/4 dev lo' how
  up+=' && ip address add 127.0.0.2/8 dev lo' # or ser2net concludes that there is no IPv4
  for how in -n -rn; do
    if unshare "$how" sh -c "$up" 2>/dev/null; then
      unshare "$how" sh -c "$up"' && exec "$@"' sh "$@"
      return
    fi
  done
  say "Running without a network namespace, which needs unshare and ip."
  "$@"
}
