#!/bin/sh

: <<'=cut'
=head2 ring

Rings the terminal's bell. It needs a B<real> terminal.

    ring [-q] [times]

=over

=item -q

Flash, and make no sound.

=item times

How often.

=back

=cut
ring() {
  signal=bel
  [ "$1" = -q ] && signal=flash && shift
  for _ in $(seq "${1:-1}"); do tput "$signal"; done
}
