name: bashdoc
description: Check that the docs of shell scripts are fresh and agree with the code, and annotate what does not.
branding:
  icon: book-open
  color: blue

inputs:
  args:
    description: The arguments for bashdoc, parted by spaces. Paths and targets may also stand in .bashdocrc.
    default: --check --strict
  working-directory:
    description: The folder to run it in.
    default: .
  version:
    description: The release to run. By default it is the one that this action belongs to.
    default: ""
  releases:
    description: The address below which each release has a folder vVERSION, for a mirror.
    default: ""

runs:
  using: composite
  steps:
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        BASHDOC_ARGS: ${{ inputs.args }}
        BASHDOC_VERSION: ${{ inputs.version }}
        BASHDOC_RELEASES: ${{ inputs.releases }}
        BASHDOC_REPOSITORY: ${{ github.action_repository }}
      run: '"$GITHUB_ACTION_PATH/src/action/run.sh"'
