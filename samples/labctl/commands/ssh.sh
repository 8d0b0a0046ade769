# @cmd
# @desc Open a shell on the lab's gateway.
# @meta passthrough
cmd_ssh() {
  exec ssh gateway "$@"
}
