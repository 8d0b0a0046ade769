#!/bin/sh
# @brief Packs the native binary as a .tar.gz and a .deb, and puts the portable jar beside them.
# @arg $1 string The build folder, which holds `bashdoc.jar` and `native/bashdoc`.
# @env SOURCE_DATE_EPOCH The date of the files and of the man page (default: the last commit's).
# @env MAINTAINER Who the .deb names as its maintainer.
set -eu
umask 022

sources=$(cd "$(dirname "$0")" && pwd)
cd "$1"
version=$(native/bashdoc --version | cut -d ' ' -f 2)
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git -C "$sources" log -1 --format=%ct 2>/dev/null || date +%s)}
export SOURCE_DATE_EPOCH

name=bashdoc-$version-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
tree=staging/$name
rm -rf staging packages
mkdir -p packages "$tree/share/man/man1" "$tree/share/doc/bashdoc" \
  "$tree/share/bash-completion/completions" "$tree/share/zsh/site-functions" "$tree/share/fish/vendor_completions.d"

install -D native/bashdoc "$tree/bin/bashdoc"
native/bashdoc -f bash-completion --help >"$tree/share/bash-completion/completions/bashdoc"
native/bashdoc -f zsh-completion --help >"$tree/share/zsh/site-functions/_bashdoc"
native/bashdoc -f fish-completion --help >"$tree/share/fish/vendor_completions.d/bashdoc.fish"
native/bashdoc --no-config -f man "$sources/manual/bashdoc.sh" >"$tree/share/man/man1/bashdoc.1"
(cd staging && jar -xf ../bashdoc.jar META-INF)
cp staging/META-INF/*.txt "$tree/share/doc/bashdoc"

tar -C staging --sort=name --owner=0 --group=0 --mtime="@$SOURCE_DATE_EPOCH" -cf - "$name" |
  gzip -9n >"packages/$name.tar.gz"
cp bashdoc.jar "packages/bashdoc-$version.jar"

mkdir -p staging/deb/DEBIAN
cp -R "$tree" staging/deb/usr
gzip -9n staging/deb/usr/share/man/man1/bashdoc.1
mv staging/deb/usr/share/zsh/site-functions staging/deb/usr/share/zsh/vendor-completions
cat staging/META-INF/THIRD-PARTY.txt staging/META-INF/NOTICE.txt >staging/deb/usr/share/doc/bashdoc/copyright
architecture=$(dpkg --print-architecture)
cat >staging/deb/DEBIAN/control <<END
Package: bashdoc
Version: $version
Architecture: $architecture
Maintainer: ${MAINTAINER:-The bashdoc project}
Installed-Size: $(du -sk staging/deb/usr | cut -f 1)
Depends: libc6 (>= $(grep -ao 'GLIBC_2[0-9.]*' native/bashdoc | cut -d _ -f 2 | sort -V | tail -n 1))
Section: devel
Priority: optional
Description: documentation generator for shell scripts
 Makes Markdown, HTML, man pages and JSON from the comments of shell scripts,
 and checks the comments against the code.
END
dpkg-deb --root-owner-group -Zxz --build staging/deb "packages/bashdoc_${version}_$architecture.deb" >/dev/null
(cd packages && sha256sum -- * >../staging/SHA256SUMS && mv ../staging/SHA256SUMS .)
