#!/bin/bash
# @file Water
# @brief Keeps the beds moist.

# @description How many litres a bed gets.
LITRES=5

# @section Beds

# @description Waters one bed, *gently*.
# @arg $1 string The bed, such as `north`.
# @option -q Print nothing.
# @env HOSE Which hose to use.
# @set WATERED string The last bed that got water.
# @stdout The litres used.
# @exitcode 0 Watered.
# @exitcode 3 The tank is empty.
# @see air::vent
# @since 0.2
# @example
#   water::bed north
water::bed() {
  [ -s tank ] || return 3
  WATERED=$1
  echo "$LITRES"
}

# @description Floods every bed.
# @deprecated Use water::bed.
# @noargs
water::flood() { :; }
