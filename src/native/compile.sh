#!/bin/sh
# @brief Compiles TeaVM's C output into the native binary.
# @arg $1 string The folder that holds `c` and `classes`, and gets `bashdoc`.
# @env CC The C compiler (default: cc).
# @env CFLAGS More flags for it (default: -s, which strips the binary).
set -eu

sources=$(cd "$(dirname "$0")/c" && pwd)
cd "$1"

# The C back end has no class path, so resources are linked in.
{
  echo 'const struct resource bashdoc_resources[] = {'
  (cd classes && find . -type f ! -name '*.class' | LC_ALL=C sort) | while read -r path; do
    printf '{"%s", %d, (const char[]) {\n' "${path#.}" "$(wc -c <"classes/$path")"
    od -An -v -tu1 "classes/$path" | sed 's/[0-9][0-9]*/&,/g'
    echo '}},'
  done
  echo '{0}};'
} >c/bashdoc-resources.c

# Java's integers wrap, and the generated code reads one object through several types.
# shellcheck disable=SC2086 # The flags are meant to be split.
"${CC:-cc}" -O2 -flto=auto -fwrapv -fno-strict-aliasing -w ${CFLAGS--s} -iquote c -o bashdoc \
  "$sources/main.c" -Wl,--as-needed -lm
