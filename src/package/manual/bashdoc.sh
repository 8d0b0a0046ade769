#!/bin/sh
# @brief Makes documentation from the comments of shell scripts.
# @description bashdoc reads the tags of shdoc, awkdoc, argc, radp and others, and plain comments.
#   It runs a script only under `--test`, and never uses the network.
#
#   With no path it reads the paths in the nearest `.bashdocrc`, else piped standard input.
#   That file has `key=value` lines, named as the long options, `path=` lines, and a `[name]` section
#   for each target if there are several.
# @usage bashdoc [OPTIONS] [FILE | DIR | -]...
# @option -f, --format <NAME> One of markdown (default), json, html, man, help, dot, tools, mcp, bash-completion, zsh-completion or fish-completion.
# @option --style <NAME> Markdown layout: default, shdoc or awkdoc.
# @option -o, --output <FILE> Write one file.
# @option -d, --output-dir <DIR> Write a page per script, and an index.
# @option --inject <FILE> Replace what lies between the BASHDOC markers of FILE.
# @option --region <NAME> With --inject: the markers that carry this name.
# @option --target <NAME> Only this section of the config file.
# @option --show <NAME> Only this function, command, variable or section.
# @option --all Also list undocumented functions.
# @option --include-internal Also list @internal functions.
# @option --from-code Add signatures, calls, programs and variables.
# @flag --settings List the variables that users may set, with their defaults.
# @flag --compact-index Give no page to a script that one row tells all about, and group a long index.
# @option --hide <GLOB> Leave out the functions whose names match.
# @flag --hide-helpers Leave out the untagged functions of scripts that are programs.
# @option --sort <ORDER> The order of functions: source (default) or name.
# @option --title <TEXT> The title of the page.
# @option --front-page <FILE> A Markdown file as the front page of the site.
# @option --no-line-numbers Keep the output the same when code only moves.
# @option --source-url <TEMPLATE> Link definitions; {path} and {line} are filled in.
# @option --site-generator <NAME> Write Markdown for mkdocs, docusaurus or jekyll.
# @option --front-matter The same as --site-generator mkdocs.
# @option --tool-names <RULE> How tools are named: default, or run as in run's server.
# @option --template <FILE> Write the docs with this Mustache template.
# @option --raw-html Let HTML in comments through.
# @option --check Write nothing; run all rules, and show stale output.
# @option --check-page <FILE> With --check: also check the commands in this Markdown.
# @option --compare <REF> List what has changed for callers since this git commit.
# @option --strict Fail on warnings too.
# @option --fail-on-change Exit 1 if a file was written.
# @option --coverage Show the share of public functions that is documented.
# @option --min-coverage <N> Fail if that share is below N percent.
# @option --enable <RULES> Switch on rules, separated by commas.
# @option --disable <RULES> Switch off rules.
# @option --baseline <FILE> Known findings, which neither print nor fail.
# @option --update-baseline Record the findings in that file.
# @option --explain <RULE> Print the text and examples of a rule.
# @option --message-format <NAME> One of text (default), github or sarif.
# @option --why <FILE[:LINE]> Tell whether a script is read, and what became of each comment.
# @option --scaffold Print a patch that adds skeletons of comments.
# @option --test Run the @doctest blocks. This is no sandbox.
# @option --test-timeout <SECONDS> The time limit of each block (default: 10).
# @option --watch Write the docs again whenever an input changes.
# @option --lsp Be a language server, on standard input and output.
# @option --include <GLOB> In folders, also read the files that match.
# @option --exclude <GLOB> Leave out the files that match.
# @option --no-ignore In folders, also read what git ignores.
# @option --encoding <NAME> An encoding, such as utf-8, utf-16, latin1 or windows-1252.
# @option --dialect <NAME> One of shdoc, argc, radp, runfile, cow or plain.
# @option --comments <WHERE> Where comments with no tags are docs: auto, none, or a list of above, loose and body.
# @option --rewrite <RULE> Change comment lines before they are read: PATTERN => TEXT. It may be repeated.
# @option --help-text <FILE> The saved --help output of the run's one program.
# @option --subcommands <GLOB> These files are the subcommands of one program.
# @option --config <FILE> Read this file, not the nearest .bashdocrc.
# @option --no-config Read no config file.
# @option --init Write a .bashdocrc that suits this project.
# @option -q, --quiet Print errors only.
# @option -v, --verbose Also print notes, such as unknown tags.
# @option --color <WHEN> One of auto (default), always or never.
# @option -h, --help Print this help.
# @option --version Print the version.
# @env NO_COLOR Switches colour off.
# @env COLUMNS The width of terminal text.
# @env SOURCE_DATE_EPOCH The date of man pages.
# @exitcode 0 Fine.
# @exitcode 1 Doc errors, stale output, low coverage or a breaking change.
# @exitcode 2 Wrong usage, unreadable input, a failed write or a limit passed.
# @example
#   bashdoc *.sh > API.md
#   bashdoc --inject README.md lib
#   bashdoc -f html -d site lib
#   bashdoc --check --strict -o API.md lib
#   bashdoc --show log::info lib

# bashdoc makes its own man page from the header above.
