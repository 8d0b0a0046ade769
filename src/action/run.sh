#!/bin/sh
# @brief The step of the GitHub action: gets a release's binary, verifies it, and runs it.
# @env BASHDOC_ARGS The arguments, parted by white space. Wildcards are expanded.
# @env BASHDOC_VERSION The release (default: the version in `pom.xml`).
# @env BASHDOC_RELEASES Where the releases are (default: on GitHub, at `BASHDOC_REPOSITORY`).
# @env BASHDOC_REPOSITORY The action's own repository, as `owner/name`.
# @exitcode 1 The check failed.
# @exitcode 2 The binary could not be had, or the run was refused.
set -eu

fail() {
  printf '::error title=bashdoc::%s\n' "$1"
  exit 2
}

download() {
  curl --fail --silent --show-error --location --retry 3 --output "$work/$1" "$releases/v$version/$1" ||
    fail "cannot download $releases/v$version/$1"
}

version=${BASHDOC_VERSION:-$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' "$(dirname "$0")/../../pom.xml")}
version=${version#v}
case $version in '' | *[!0-9A-Za-z.-]*) fail 'the version must be such as 1.1.0' ;; esac
[ -n "${BASHDOC_RELEASES:-}${BASHDOC_REPOSITORY:-}" ] || fail 'a local copy of the action needs the input releases'
releases=${BASHDOC_RELEASES:-${GITHUB_SERVER_URL:-https://github.com}/$BASHDOC_REPOSITORY/releases/download}

case $(uname -s)-$(uname -m) in
  Linux-x86_64) platform=linux-x86_64 ;;
  Linux-aarch64) platform=linux-aarch64 ;;
  Darwin-arm64) platform=macos-arm64 ;;
  *) fail "there is no binary for $(uname -s) on $(uname -m); use java -jar" ;;
esac
name=bashdoc-$version-$platform

work=$(mktemp -d "${RUNNER_TEMP:-/tmp}/bashdoc.XXXXXX")
download SHA256SUMS
download "$name.tar.gz"
sum=$(command -v sha256sum || echo 'shasum -a 256')
(cd "$work" && $sum "$name.tar.gz" | grep -qxFf - SHA256SUMS) || fail "$name.tar.gz does not have the checksum that SHA256SUMS lists"
tar -xzf "$work/$name.tar.gz" -C "$work" "$name/bin/bashdoc"

# Later steps can then run it by its name.
[ -z "${GITHUB_PATH:-}" ] || echo "$work/$name/bin" >>"$GITHUB_PATH"
# shellcheck disable=SC2086 # The arguments are meant to be split.
exec "$work/$name/bin/bashdoc" --message-format github ${BASHDOC_ARGS:-}
