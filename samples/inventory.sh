#!/usr/bin/env bash

#------------------------------------------------------------------------------
# @section Items
# @description
#  Each item is an associative array. Functions pass its name around.
#------------------------------------------------------------------------------

# @type
# @description The name of the item that was made last.
declare -g ITEM=

declare -ga ITEMS=()

# @description
#  Makes an item, and adds it to `ITEMS[]`.
#
# @set ITEM
# @set ITEMS[]
# @arg $1 :str  What it is called
# @arg $2 :int  How many are in stock
function item:new {
   ITEM="ITEM_${#ITEMS[@]}"
   declare -gA "$ITEM=([name]='$1' [count]='$2')"
   ITEMS+=("$ITEM")
}

# @description
#  Prints one item as `name|count`.
#
# @arg $1 :ITEM  The item to print
function item:print {
   local -n item_r=$1
   printf '%s|%s\n' "${item_r[name]}" "${item_r[count]}"
}

#------------------------------------------------------------------------------
# @section Reports
#------------------------------------------------------------------------------

# @description
#  Prints every item with `item:print`.
#
# @noargs
# @env ITEMS
# @see item:new
function report:all {
   local item
   for item in "${ITEMS[@]}" ; do
      item:print "$item"
   done
}
