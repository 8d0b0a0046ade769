#!/usr/bin/env bash
#
# Keeps dated copies of the current folder.

set -eu

usage() {
  cat <<END
Usage: $0 [-d <dir>] [-q] <command>

Commands:
  save      Make a copy
  restore   Bring back the latest copy

Options:
  -d <dir>  Where the copies live
  -q        Say nothing
END
}

#######################################
# Prints the path of the latest copy.
# Globals:
#   BACKUP_DIR
# Arguments:
#   None
# Outputs:
#   The path, without a line end
# Returns:
#   0 if there is a copy, 1 otherwise
#######################################
latest() {
  local copies=("$BACKUP_DIR"/*.tar)
  [[ -e ${copies[-1]} ]] && printf %s "${copies[-1]}"
}

main() {
  BACKUP_DIR=~/backups
  local verbose=v
  while getopts 'd:q' option; do
    case $option in
      d) BACKUP_DIR=$OPTARG ;;
      q) verbose= ;;
      *) usage >&2 && exit 2 ;;
    esac
  done
  shift $((OPTIND - 1))
  case ${1:-} in
    save) tar "-c${verbose}f" "$BACKUP_DIR/$(date +%F).tar" . ;;
    restore | rs) tar "-x${verbose}f" "$(latest)" ;;
    *) usage >&2 && exit 2 ;;
  esac
}

main "$@"
