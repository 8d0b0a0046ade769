#!/bin/sh
# @brief Compresses the logs that are older than a week.
# @option -n | --dry-run Only list them.
# @arg $1 folder:String Where the logs are.
# @env GZIP_LEVEL int From 1, the fastest, to 9, the smallest.
# @exitcode 0 All old logs are compressed.
# @exitcode 2 No folder was named.
# @example
#   rotate-logs --dry-run /var/log/shop

action="gzip -${GZIP_LEVEL:-6}"
case $1 in -n | --dry-run) action=ls && shift ;; esac
[ -n "$1" ] || exit 2
# shellcheck disable=SC2086
find "$1" -name '*.log' -mtime +7 -exec $action {} +
