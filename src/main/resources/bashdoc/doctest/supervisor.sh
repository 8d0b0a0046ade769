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

mkdir "$root/bin" "$root/work" && cd "$root/work" || exit
for name; do
  printf '%s\n' "$starter" >"$root/bin/$name"
  chmod +x "$root/bin/$name"
done
# $0 is beside the script, so that it finds its neighbours, yet knows that it is sourced.
PATH=$root/bin:$PATH "$shell" -c "$driver" "$folder/$shell"
printf '\n%s end %s\n' "$mark" "$?"
kill -s KILL -- "-$$" 2>/dev/null
