name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The test in an empty root needs namespaces.
      options: --privileged
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run --full
      - name: Check that the tag is the version
        run: test "bashdoc ${GITHUB_REF_NAME#v}" = "$(target/native/bashdoc --version)"
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: target/packages

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - run: brew install gnu-tar
      - name: Build
        env:
          TAR: gtar
        run: mvn -B -DskipTests -Pnative,packages package
      - name: Run the end-to-end tests on the binary
        run: mvn -B surefire:test -Dtest='bashdoc.e2e.*Test' -Dbashdoc.executable=target/native/bashdoc
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: target/packages/*.tar.gz

  # If the Mac's tests fail, its binary is not uploaded, and the release goes out without it.
  publish:
    needs: [linux, macos]
    if: ${{ !cancelled() && needs.linux.result == 'success' }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - name: Publish
        working-directory: packages
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -- bashdoc* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --generate-notes -- *
