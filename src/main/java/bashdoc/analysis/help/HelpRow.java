package bashdoc.analysis.help;

import java.util.List;
import java.util.Set;

/** What a help text says of one option, command, operand, variable or exit status. */
public final class HelpRow {
  private final Term term;
  private final String typed;
  private final String description;
  private final Set<String> scope;

  /** Its first line, and the one after its last. */
  final int first;

  final int end;
  final HelpSection section;

  final boolean isCall;

  HelpRow(Term term, String typed, String description, Set<String> scope, Place place) {
    this.term = term;
    this.typed = typed;
    this.description = description;
    this.scope = scope;
    first = place.first();
    end = place.end();
    section = place.section();
    isCall = place.isCall();
  }

  record Place(int first, int end, HelpSection section, boolean isCall) {}

  /** An option's spellings, or a command's name and aliases. */
  public List<String> names() {
    return term.names();
  }

  /** The plain words after those names, or before an option. */
  public List<String> words() {
    return term.words();
  }

  /** The placeholder of an option's value, or "". */
  public String value() {
    return term.value();
  }

  /** All that stands before the description, without the program's name. */
  public String typed() {
    return typed;
  }

  public String description() {
    return description;
  }

  /**
   * The heading that it stands under, or "" if there is none or that is for rows of another kind.
   */
  public String heading() {
    return section.kind() == (isOption() ? HelpSection.Kind.COMMANDS : HelpSection.Kind.OPTIONS)
            && !section.title().contains(" ")
        ? ""
        : section.title();
  }

  /** The words around it that may name a subcommand: of its function, heading and usage line. */
  Set<String> scope() {
    return scope;
  }

  public boolean isOption() {
    return names().get(0).startsWith("-");
  }

  /** Whether it starts with the program's name. */
  public boolean isCall() {
    return isCall;
  }

  /** As in "prog --version", which is about no subcommand. */
  boolean isOfProgram() {
    return isCall && words().isEmpty();
  }
}
