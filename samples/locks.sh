#===============================================================================
#         FILE: locks.sh
#  DESCRIPTION: Keeps two runs of a job apart.
#      VERSION: 1.2
#===============================================================================

#===  FUNCTION  ================================================================
#         NAME: lock
#  DESCRIPTION: Takes a lock. It does not wait for one that
#               another run holds.
#   PARAMETERS: $1 - The lock's name.
#      RETURNS: 0 if it was free.
#===============================================================================
lock() { mkdir "/run/lock/$1"; }
