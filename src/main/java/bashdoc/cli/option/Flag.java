package bashdoc.cli.option;

import bashdoc.model.Text;
import java.util.List;

/** The table of flags. It serves the command line, the config file and the help text. */
public enum Flag {
  INIT("", "", "write a .bashdocrc that suits this project"),
  FORMAT(
      "f",
      "NAME",
      "markdown (default), json, html, man, help, dot, tools, mcp, or bash-, zsh- or fish-completion"),
  STYLE("", "NAME", "Markdown layout: default, shdoc or awkdoc"),
  OUTPUT("o", "FILE", "write one file"),
  OUTPUT_DIR("d", "DIR", "write a page per script, and an index"),
  INJECT("", "FILE", "replace what lies between the BASHDOC markers of FILE"),
  REGION("", "NAME", "with --inject: the markers that carry this name"),
  TARGET("", "NAME", "only this [NAME] section of the config file"),
  SHOW("", "NAME", "only this function, command, variable or section"),
  ALL("", "", "also list undocumented functions"),
  INCLUDE_INTERNAL("", "", "also list @internal functions"),
  FROM_CODE("", "", "add signatures, calls, programs and variables"),
  SETTINGS("", "", "list the variables that users may set, with their defaults"),
  HIDE("", "GLOB", "leave out the functions whose names match"),
  HIDE_HELPERS("", "", "leave out the untagged functions of scripts that are programs"),
  SORT("", "ORDER", "the order of functions: source (default) or name"),
  COMPACT_INDEX("", "", "no page for a script that one row tells all about; group a long index"),
  TITLE("", "TEXT", "the title of the page"),
  FRONT_PAGE("", "FILE", "a Markdown file as the front page of the site"),
  NO_LINE_NUMBERS("", "", "keep the output the same when code only moves"),
  SOURCE_URL("", "TEMPLATE", "link definitions; {path} and {line} are filled in"),
  SITE_GENERATOR("", "NAME", "write Markdown for mkdocs, docusaurus or jekyll"),
  FRONT_MATTER("", "", "the same as --site-generator mkdocs"),
  TOOL_NAMES("", "RULE", "how tools are named: default, or run as in run's server"),
  TEMPLATE("", "FILE", "write the docs with this Mustache template"),
  RAW_HTML("", "", "let HTML in comments through"),
  CHECK("", "", "write nothing; run all rules, and show stale output"),
  CHECK_PAGE("", "FILE", "with --check: also check the commands in this Markdown"),
  COMPARE("", "REF", "list what has changed for callers since this git commit"),
  STRICT("", "", "fail on warnings too"),
  FAIL_ON_CHANGE("", "", "exit 1 if a file was written"),
  COVERAGE("", "", "show the share of public functions that is documented"),
  MIN_COVERAGE("", "N", "fail if that share is below N percent"),
  ENABLE("", "RULES", "switch on rules, separated by commas"),
  DISABLE("", "RULES", "switch off rules"),
  BASELINE("", "FILE", "known findings, which neither print nor fail"),
  UPDATE_BASELINE("", "", "record today's findings in that file"),
  EXPLAIN("", "RULE", "print a rule's text and examples; 'all' lists them"),
  MESSAGE_FORMAT("", "NAME", "text (default), github or sarif"),
  WHY("", "FILE[:LINE]", "tell whether a script is read, and what became of each comment"),
  WATCH("", "", "write the docs again whenever an input changes"),
  LSP("", "", "be a language server, on standard input and output"),
  SCAFFOLD("", "", "print a patch that adds skeletons of comments"),
  TEST("", "", "run the @doctest blocks"),
  TEST_TIMEOUT("", "SECONDS", "the time limit of each block (default: 10)"),
  INCLUDE("", "GLOB", "in folders, also read the files that match"),
  EXCLUDE("", "GLOB", "leave out the files that match"),
  NO_IGNORE("", "", "in folders, also read what git ignores"),
  ENCODING("", "NAME", "such as utf-8, utf-16, latin1 or windows-1252"),
  DIALECT("", "NAME", "shdoc, argc, radp, runfile, cow or plain"),
  COMMENTS(
      "",
      "WHERE",
      "where comments with no tags are docs: auto (default), none, or some of above,loose,body"),
  REWRITE("", "RULE", "'PATTERN => TEXT': change comment lines before they are read"),
  HELP_TEXT("", "FILE", "the saved --help output of the run's one program"),
  SUBCOMMANDS("", "GLOB", "these files are the subcommands of one program"),
  CONFIG("", "FILE", "read this file, not the nearest .bashdocrc"),
  NO_CONFIG("", "", "read no config file"),
  QUIET("q", "", "print only what fails the run"),
  VERBOSE("v", "", "also print notes, such as unknown tags"),
  COLOR("", "WHEN", "auto (default), always or never"),
  HELP("h", "", "print this help"),
  VERSION("", "", "print the version");

  final String letter;
  final String valueName;
  final String help;

  Flag(String letter, String valueName, String help) {
    this.letter = letter;
    this.valueName = valueName;
    this.help = help;
  }

  public String id() {
    return Text.lower(name()).replace('_', '-');
  }

  boolean takesValue() {
    return !valueName.isEmpty();
  }

  boolean isTarget() {
    return this == OUTPUT || this == OUTPUT_DIR || this == INJECT;
  }

  /** Whether a config file may set it. The others steer one run. */
  boolean isConfigurable() {
    return switch (this) {
      case INIT,
          CONFIG,
          NO_CONFIG,
          HELP,
          VERSION,
          TARGET,
          UPDATE_BASELINE,
          EXPLAIN,
          WATCH,
          WHY,
          LSP,
          SCAFFOLD,
          TEST ->
          false;
      default -> true;
    };
  }

  /** Whether it cannot differ between the sections of a config file. */
  boolean steersRun() {
    return switch (this) {
      case CHECK, COMPARE, FAIL_ON_CHANGE, BASELINE, MESSAGE_FORMAT, QUIET, VERBOSE, COLOR -> true;
      default -> false;
    };
  }

  /** Whether "" is a slip as its value, most often a shell variable that is not set. */
  boolean needsText() {
    return List.of("FILE", "DIR", "GLOB", "NAME", "RULE", "WHERE", "REF", "FILE[:LINE]")
        .contains(valueName);
  }
}
