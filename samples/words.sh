#!/usr/bin/env bash

# @name pick
# @type function
# @desc Prints one word of a list.
#
# @usage words:pick [-l|--last] <list> [--err <msg>]
#
# @flag [-l|--last] -- Take the last word, not the first.
# @arg  <list> -- Words, separated by spaces.
# @opt  [--err <msg>] -- What to say if there are none.
#
# @return 0 -- A word was printed.
# @return 1 -- The list is empty.
function words:pick() {
	local index=0 words
	[[ $1 == -l || $1 == --last ]] && index=-1 && shift
	read -ra words <<<"$1"
	((${#words[@]})) || { echo "${3:-no words}" >&2; return 1; }
	echo "${words[index]}"
}

## @fn words:count()
## @brief Counts the words of a text.
## @param text The text.
## @retval 0 Always.
words:count() { wc -w <<<"$1"; }
