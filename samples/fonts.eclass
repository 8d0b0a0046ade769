# @ECLASS: fonts.eclass
# @SUPPORTED_EAPIS: 8
# @BLURB: Installs fonts.

# @ECLASS_VARIABLE: FONT_SUFFIX
# @REQUIRED
# @DESCRIPTION:
# The ending of the font files.

# @FUNCTION: fonts_install
# @USAGE: <folder>
# @DESCRIPTION:
# Installs the fonts of a folder:
# @CODE
# fonts_install ttf
# @CODE
fonts_install() { doins "$1"/*."$FONT_SUFFIX"; }
