# Runs one test in an empty folder. It leads a process group, and ends all of that.
root=$1 mark=$2 shell=$3 driver=$4 starter=$5 folder=$6
shift 6
exec 3<&0 </dev/null 2>&1

# bashdoc holds the other end of the input, so this wakes however bashdoc ends.
({
  read -r _ <&3
  rm -rf "$root"
  kill -s KILL -- "-$$"
} >/dev/null 2>&1 &)
exec 3<&-

mkdir "$root/bin" "$root/work" && mkfifo "$root/out" && cd "$root/work" || exit
for name; do
  printf '%s\n' "$starter" >"$root/bin/$name"
  chmod +x "$root/bin/$name"
done
if ! command -v "$shell" >/dev/null; then
  printf 'cannot find %s on the PATH\n\n%s end 127\n' "$shell" "$mark"
  exit
fi
# $0 is beside the script, so that it finds its neighbours, yet knows that it is sourced.
# Under -c, a missing parameter gives another status than in a script, and zsh parses all before it
# knows a library's aliases. So the code goes into a file, if the shell can set its own $0.
zero=
case $shell in
  zsh) zero=ZSH_ARGZERO ;;
  bash) bash -c '((BASH_VERSINFO >= 5))' && zero=BASH_ARGV0 ;;
esac
set -- -c "$driver" "$folder/$shell"
if [ -n "$zero" ]; then
  # shellcheck disable=SC2016 # It is for that shell to expand.
  printf '%s=$TESTDIR/%s; %s\n' "$zero" "$shell" "$driver" >"$root/driver"
  set -- "$root/driver"
fi

# The pipe has a name, so that the marks reach it wherever a test sends its own output.
cat "$root/out" &
reader=$!
exec 3>"$root/out"
TESTDIR=$folder PATH=$root/bin:$PATH "$shell" "$@" >&3 2>&3 3>&-
status=$?
exec 3>&-

# A filter such as tee may still hold output. A process that is left behind never lets go.
({
  sleep 2
  kill "$reader"
} >/dev/null 2>&1 &)
wait "$reader" 2>/dev/null
printf '\n%s end %s\n' "$mark" "$status"
kill -s KILL -- "-$$" 2>/dev/null
