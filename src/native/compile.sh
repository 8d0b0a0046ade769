#!/bin/sh
# @brief Compiles TeaVM's C output into a native binary.
# @arg $1 string The folder that holds `c` and `classes`.
# @arg $2 string The binary's path in that folder (default: bashdoc).
# @env CC The C compiler, with any flags that choose a target (default: `musl-gcc -static` if there is one, else `cc`).
# @env CFLAGS Its flags (default: optimized).
# @exitcode 1 TeaVM's runtime is not the one that the C sources were written for, or the compiler failed.
set -eu

sources=$(cd "$(dirname "$0")" && pwd)
cd "$1"
binary=${2:-bashdoc}
if [ -z "${CC:-}" ]; then
  CC=$(command -v musl-gcc >/dev/null && echo 'musl-gcc -static' || echo cc)
fi

# shellcheck disable=SC2046 # The names are meant to be split.
(cd c && cksum $(cut -d ' ' -f 3 "$sources/runtime.cksum")) | diff "$sources/runtime.cksum" - >&2 || {
  echo "compile.sh: TeaVM's runtime has changed. Compare it with c/teavm.h and c/collector.c, then renew runtime.cksum." >&2
  exit 1
}

# Each binary has a folder of its own for these two files, so that several can be compiled at once.
made=c-for/$binary
mkdir -p "$made" "$(dirname "$binary")"

# teavm.h includes these three itself.
grep '^#include' c/all.c | grep -v -e '"core.c"' -e '"memory.c"' -e '"stringhash.c"' >"$made/generated.c"

# The C back end has no class path, so resources are linked in.
{
  echo 'const struct resource bashdoc_resources[] = {'
  (cd classes && find . -type f ! -name '*.class' | LC_ALL=C sort) | while read -r path; do
    printf '{"%s", %d, (const char[]) {\n' "${path#.}" "$(($(wc -c <"classes/$path")))"
    od -An -v -tu1 "classes/$path" | sed 's/[0-9][0-9]*/&,/g'
    echo '}},'
  done
  echo '{0}};'
} >"$made/bashdoc-resources.c"

if [ -z "${CFLAGS:-}" ]; then
  # gcc uses all processors only when it optimizes at link time.
  case $($CC --version) in
    *'Free Software'*) CFLAGS='-O2 -s -flto=auto' ;;
    *) CFLAGS=-O2 ;;
  esac
fi

# Java's integers wrap, and the generated code reads one object through several types. -idirafter
# makes that code count as the system's, so that only the C sources here must be free of warnings.
# shellcheck disable=SC2086 # The compiler and its flags are meant to be split.
$CC $CFLAGS -fwrapv -fno-strict-aliasing -Wall -Wextra -Werror -idirafter c -idirafter "$made" -o "$binary" "$sources/c/main.c" -pthread -lm
