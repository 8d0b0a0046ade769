#!/usr/bin/env bash
# @file netlib
# @brief Small network helpers for provisioning scripts.
# @description Source this file, then call `net::wait_for` before `net::fetch`.
#   It needs curl, and writes nothing outside <destination>.

# @description How often a download is tried.
NET_TRIES=${NET_TRIES:-3}

# @section Downloads
# @description Getting files over HTTP.

# @description Downloads a file, and tries again when the server is busy.
#
# A partial download never replaces the old file.
#
# @option -q | --quiet Print no progress.
# @arg $1 string The address.
# @arg $2 string Where to save it (default: the address's last part).
# @env NET_TRIES
# @set REPLY string The path of the saved file.
# @stderr A line for each failed try.
# @exitcode 0 The file was saved.
# @exitcode 1 Every try failed.
# @example
#   net::fetch --quiet "$MIRROR/tool.tar.gz"
#   tar -xf "$REPLY"  # unpack what was saved
# @see net::wait_for
# @see [curl's exit codes](https://curl.se/libcurl/c/libcurl-errors.html)
net::fetch() {
  local progress=--progress-bar try
  case $1 in -q | --quiet) progress=--silent && shift ;; esac
  REPLY=${2:-${1##*/}}
  for ((try = 1; try <= NET_TRIES; try++)); do
    curl --fail "$progress" --output "$REPLY.part" "$1" && mv "$REPLY.part" "$REPLY" && return 0
    _net::complain "try $try of $NET_TRIES failed"
  done
  return 1
}

# @description Prints a page.
# @deprecated Use `net::fetch`, which tries again.
# @arg $1 string The address.
# @stdout The body of the page.
net::get() { curl --silent "$1"; }

# @section Ports

# @description Waits until a port accepts connections.
# @arg $1 string The host.
# @arg $2 int The port.
# @exitcode 0 The port is open.
# @exitcode 124 A minute has passed.
# @since 1.2
net::wait_for() {
  local deadline=$((SECONDS + 60))
  until (: >"/dev/tcp/$1/$2") 2>/dev/null; do
    ((SECONDS < deadline)) || return 124
    sleep 1
  done
}

# @internal
_net::complain() { printf 'netlib: %s\n' "$1" >&2; }
