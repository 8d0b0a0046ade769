# Each hook reads its paths and its target from .bashdocrc, or from "args". It gets no file names and
# always runs, because the docs depend on all scripts, also on one that a commit deletes.
- id: bashdoc
  name: bashdoc
  description: Regenerate the docs of shell scripts, and fail if a file was written. Needs a JDK and Maven.
  entry: bin/bashdoc --fail-on-change
  language: script
  pass_filenames: false
  always_run: true
  require_serial: true
- id: bashdoc-check
  name: bashdoc --check
  description: Fail if the docs are stale or have errors. Needs a JDK and Maven.
  entry: bin/bashdoc --check
  language: script
  pass_filenames: false
  always_run: true
  require_serial: true
- id: bashdoc-system
  name: bashdoc
  description: The same as bashdoc, with the installed program.
  entry: bashdoc --fail-on-change
  language: system
  pass_filenames: false
  always_run: true
  require_serial: true
- id: bashdoc-check-system
  name: bashdoc --check
  description: The same as bashdoc-check, with the installed program.
  entry: bashdoc --check
  language: system
  pass_filenames: false
  always_run: true
  require_serial: true
