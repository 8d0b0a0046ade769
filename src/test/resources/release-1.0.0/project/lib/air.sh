#!/bin/sh
# @description Opens a vent.
# @arg $1 int The vent's number.
# @remember Close it at night.
air::vent() { echo "$1"; }
