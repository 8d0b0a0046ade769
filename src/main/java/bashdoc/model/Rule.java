package bashdoc.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every kind of diagnostic. The ids are public contract. */
public enum Rule {
  MISSING_TITLE(Severity.ERROR, "A section has no title."),
  MISSING_NAME(Severity.ERROR, "A tag lacks the name it needs."),
  NOARGS_CONFLICT(Severity.ERROR, "A block has both @noargs and @arg."),
  MISSPELT_TAG(Severity.WARNING, "A tag is a near miss of a known one."),
  DETACHED_COMMENT(Severity.WARNING, "A tagged comment documents nothing."),
  DUPLICATE_ARG(Severity.WARNING, "An argument is documented twice."),
  INVALID_TAG(Severity.WARNING, "A tag is outside its dialect's grammar."),
  UNTERMINATED(Severity.WARNING, "A quote, substitution, heredoc or body is never closed."),
  MERGE_CONFLICT(Severity.WARNING, "A script has the markers of a merge conflict."),
  ENCODING(Severity.WARNING, "A file's encoding had to be guessed, or does not fit its bytes."),
  UNKNOWN_TAG(Severity.INFO, "A tag is unknown, and is kept as a labelled line."),
  BROKEN_SEE(Severity.WARNING, "@see names nothing that is defined."),
  UNDOCUMENTED_ARG(Severity.WARNING, "A function reads an argument that its docs lack."),
  UNUSED_ARG(Severity.WARNING, "A function never reads a documented argument."),
  UNDOCUMENTED_EXIT_CODE(Severity.WARNING, "A function returns a code that its docs lack."),
  UNDOCUMENTED_OPTION(Severity.WARNING, "A function takes an option that its docs lack."),
  UNASSIGNED_VARIABLE(Severity.WARNING, "A @set variable is assigned nowhere."),
  MISSING_DOC(Severity.WARNING, "A public function has no documentation."),
  UNHANDLED_OPTION(Severity.WARNING, "Docs or help name an option that the code does not take."),
  OPTION_NOT_IN_HELP(Severity.WARNING, "A program takes an option that its help lacks."),
  WRONG_NAME(Severity.WARNING, "An example calls a function that does not exist."),
  ARG_GAP(Severity.WARNING, "The numbers of the documented arguments have a gap."),
  OPTIONAL_ARG(Severity.WARNING, "An argument is documented as required, but has a default."),
  STALE_EXAMPLE(
      Severity.WARNING, "A page uses an option, command or function that does not exist."),
  DEPRECATED_CALL(Severity.WARNING, "A deprecated function is called."),
  BREAKING_CHANGE(Severity.ERROR, "A change since a commit breaks callers.");

  /** The name under which the rules of {@link #isExtra} are switched together. */
  public static final String EXTRA = "extra";

  private final Severity severity;
  private final String summary;

  Rule(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  public String id() {
    return Text.lower(name()).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  public String summary() {
    return summary;
  }

  public boolean isExtra() {
    return switch (this) {
      case UNHANDLED_OPTION, OPTION_NOT_IN_HELP, WRONG_NAME, ARG_GAP, OPTIONAL_ARG -> true;
      default -> false;
    };
  }

  public static @Nullable Rule withId(String id) {
    int found = ids().indexOf(id);
    return found < 0 ? null : values()[found];
  }

  public static List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (Rule rule : values()) {
      ids.add(rule.id());
    }
    return ids;
  }

  public static List<String> idsAndGroups() {
    List<String> names = ids();
    names.add(EXTRA);
    return names;
  }
}
