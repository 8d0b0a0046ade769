package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the value of a word where the script's text settles it. Nothing is run. */
public final class Values {
  private static final int LONGEST = 100_000;
  private static final int DEEPEST = 20;
  private static final List<String> LOOKUPS = List.of("cat", "which", "type", "printenv");
  private static final int LONGEST_COLOUR = 80;
  private static final int LONGEST_HELPER = 1000;
  private static final List<String> ESCAPES =
      List.of("\\033[", "\\e[", "\\E[", "\\x1b[", "\\x1B[", "tput ");
  private static final List<String> COLOUR_WORDS =
      Text.words(
          "color colour bold underline reset nc normal red green yellow blue magenta cyan white");

  private final Outline outline;
  private final String ownPath;
  private final boolean forDisplay;
  private final Map<String, Optional<String>> constants = new HashMap<>();
  private final Map<Integer, Optional<String>> assigned = new HashMap<>();
  private @Nullable ReachingAssignments reaching;
  private @Nullable WorkingFolder workingFolder;
  private int depth;

  private Values(Outline outline, String ownPath, boolean forDisplay) {
    this.outline = outline;
    this.ownPath = ownPath;
    this.forDisplay = forDisplay;
  }

  /** Values that always hold. {@code $0} is the script's absolute path. */
  public static Values certain(Outline outline) {
    return new Values(outline, outline.source().location(), false);
  }

  /**
   * Values as a help text shows them: each as it is when the text is printed, with no option given.
   * Colours are nothing.
   */
  public static Values displayed(Outline outline, String program) {
    return new Values(outline, program, true);
  }

  /** Nothing is known of any variable, so each stays as it is written. */
  public static Values asWritten(Outline outline) {
    Values values = new Values(outline, "", false);
    values.depth = DEEPEST;
    return values;
  }

  static boolean isOwnPath(WordPart.Parameter parameter) {
    return parameter.name().equals("0") || parameter.name().equals("BASH_SOURCE");
  }

  /** Null if it is not known. */
  public @Nullable String of(Word word) {
    String text = word.text(this::of);
    return text == null || text.length() > LONGEST ? null : text;
  }

  /** The same, but an expansion that is not known stays as it is written. */
  public String orWritten(Word word) {
    return String.valueOf(
        word.text(
            part -> {
              String value = of(part);
              return value != null
                  ? value
                  : outline.source().text().substring(part.start(), part.end());
            }));
  }

  public @Nullable String of(WordPart part) {
    if (part instanceof WordPart.Quoted quoted) {
      return quoted.text();
    }
    if (part instanceof WordPart.DoubleQuoted quoted) {
      StringBuilder text = new StringBuilder();
      for (WordPart inner : quoted.parts()) {
        String piece = inner instanceof WordPart.Literal plain ? plain.text() : of(inner);
        if (piece == null) {
          return null;
        }
        text.append(piece);
      }
      return text.toString();
    }
    if (depth == DEEPEST) {
      return null;
    }
    depth++;
    String value = null;
    if (part instanceof WordPart.Parameter parameter) {
      value = ofParameter(parameter);
    } else if (part instanceof WordPart.Substitution substitution) {
      value = outputOf(substitution.body());
    }
    depth--;
    return value;
  }

  private @Nullable String ofParameter(WordPart.Parameter parameter) {
    if (parameter.prefix() != 0 || (parameter.subscript() != null && !isOwnPath(parameter))) {
      return null;
    }
    String value =
        isOwnPath(parameter)
            ? (ownPath.isEmpty() ? null : ownPath)
            : variable(parameter, parameter.name());
    value = value == null && forDisplay && isColour(parameter.name()) ? "" : value;
    Word operand = parameter.operand();
    if (operand == null) {
      return value;
    }
    if (parameter.hasDefault()) {
      return value == null || value.isEmpty()
          ? (forDisplay ? shown(operand) : parameter.number() > 0 ? null : of(operand))
          : value;
    }
    return value == null ? null : trimmed(value, parameter.operator(), operand.written());
  }

  /** For a variable with no known value: by what it is given somewhere, or else by its name. */
  private boolean isColour(String name) {
    List<Word> assignments = outline.assignments().of(name);
    return assignments.stream()
            .anyMatch(
                word ->
                    word.written().length() < LONGEST_COLOUR
                        && Text.containsAny(word.written(), ESCAPES))
        || (assignments.isEmpty()
            && !Collections.disjoint(Text.tokens(Text.lower(name), "_"), COLOUR_WORDS));
  }

  /** The operators that take a path apart. */
  private static @Nullable String trimmed(String path, String operator, String operand) {
    if (operator.equals(":")) {
      String result = path;
      for (String modifier : Text.split(operand, ':')) {
        if (!List.of("h", "t", "a", "A", "P").contains(modifier)) {
          return null;
        }
        result =
            modifier.equals("h")
                ? PathNames.parent(result)
                : modifier.equals("t") ? PathNames.fileName(result) : result;
      }
      return result;
    }
    return switch (operator + operand) {
      case "##*/", "##*\\/", "/*\\//", "//*\\//" -> PathNames.fileName(path);
      case "%/*" -> PathNames.parent(path);
      case "%.*", "%.sh" -> PathNames.withoutExtension(path);
      default -> operator.equals(":?") || operator.equals("?") ? path : null;
    };
  }

  private ReachingAssignments reaching() {
    reaching = reaching == null ? new ReachingAssignments(outline) : reaching;
    return reaching;
  }

  private @Nullable String variable(Node use, String name) {
    Word assignment =
        forDisplay
                && !outline.assignments().of(name).isEmpty()
                && !outline.assignments().isFilled(name)
            ? reaching().at(use)
            : null;
    // An empty start is only a declaration, where later code chooses a value.
    if (assignment == null
        || ("".equals(assignment.value().literal()) && outline.assignments().of(name).size() > 1)) {
      return constant(name);
    }
    Optional<String> known = assigned.get(assignment.start());
    if (known == null) {
      WordPart.Target target = Objects.requireNonNull(assignment.target());
      String start =
          target.appends() && depth < DEEPEST - 1 && reaching().at(target) != null
              ? deeper(target)
              : "";
      String value = target.subscript() == null ? assignedBy(assignment) : null;
      known =
          Optional.ofNullable(
              start == null || value == null || start.length() > LONGEST ? null : start + value);
      assigned.put(assignment.start(), known);
    }
    return known.orElse(null);
  }

  private @Nullable String deeper(WordPart.Target target) {
    depth++;
    String value = variable(target, target.name());
    depth--;
    return value;
  }

  /** Readers know what {@code $HOME} is, so a value may keep a variable of the environment. */
  private @Nullable String shown(Word word) {
    return word.text(
        part -> {
          String value = of(part);
          boolean isOutside =
              part instanceof WordPart.Parameter parameter
                  && parameter.operand() == null
                  && parameter.name().equals("HOME");
          return value == null && isOutside ? "$HOME" : value;
        });
  }

  private @Nullable String assignedBy(Word assignment) {
    String value =
        forDisplay && Words.fixedText(assignment).contains("\n")
            ? orWritten(assignment.value())
            : forDisplay ? shown(assignment.value()) : of(assignment.value());
    return value == null || value.length() > LONGEST
        ? null
        : forDisplay ? PrintedText.withoutColours(value) : value;
  }

  /** The one value that a variable is ever given, or null. */
  public @Nullable String constant(String name) {
    Optional<String> known = constants.get(name);
    if (known == null) {
      // A variable that is defined through itself, as in X=${X:-1}, meets this.
      constants.put(name, Optional.empty());
      known = Optional.ofNullable(onlyValue(name));
      constants.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable String onlyValue(String name) {
    Word heredoc = outline.assignments().heredocOf(name);
    if (heredoc != null || outline.assignments().isFilled(name)) {
      return heredoc == null || !forDisplay ? null : orWritten(heredoc);
    }
    Set<String> values = new HashSet<>();
    boolean overridden = false;
    for (Word assignment : outline.assignments().of(name)) {
      WordPart.Target target = assignment.target();
      boolean whole = target == null || (!target.appends() && target.subscript() == null);
      String value = whole ? assignedBy(assignment) : null;
      if (value != null) {
        values.add(value);
      } else if (forDisplay && reaching().isInArm(assignment)) {
        // What an option assigns leaves the default as it is.
        overridden = true;
      } else {
        return null;
      }
    }
    if (overridden) {
      values.remove("");
    }
    return values.size() == 1 ? values.iterator().next() : null;
  }

  /** Knows the commands that take paths apart or print text, and {@code cd DIR && pwd}. */
  private @Nullable String outputOf(Statement.Sequence body) {
    List<Statement> steps = SuccessPath.of(body);
    if (steps.isEmpty() || !(steps.get(0) instanceof SimpleCommand command)) {
      return null;
    }
    String name = PathNames.fileName(command.name());
    if (steps.size() == 1 && name.equals("pwd") && !forDisplay) {
      return folderAt(command);
    }
    if (steps.size() > 1 || name.equals("cd")) {
      return SuccessPath.printedFolder(steps, this::operand);
    }
    String path =
        List.of("dirname", "basename", "realpath", "readlink").contains(name)
            ? operand(command)
            : null;
    if (path != null && !(forDisplay && path.equals(ownPath) && name.equals("dirname"))) {
      return name.equals("dirname")
          ? PathNames.parent(PathNames.normalize(path))
          : name.equals("basename") ? PathNames.fileName(path) : path;
    }
    if (!forDisplay || name.equals("tput")) {
      return forDisplay ? "" : null;
    }
    String printed = new PrintedText(this).of(command);
    return !printed.isEmpty() ? Text.stripEnd(printed, "\n") : resultOf(command);
  }

  /** A helper that colours its last argument, or a function that prints one known line. */
  private @Nullable String resultOf(SimpleCommand command) {
    Definition function = outline.function(command.name());
    Word last = command.arguments().isEmpty() ? null : Text.last(command.arguments());
    if (last == null) {
      List<Statement> steps = function == null ? List.of() : function.statements();
      String text =
          steps.size() == 1 && steps.get(0) instanceof SimpleCommand only
              ? new PrintedText(this).of(only)
              : "";
      return text.isEmpty() ? null : Text.stripEnd(text, "\n");
    }
    boolean colours =
        function == null
            ? command.arguments().size() == 1
                && !last.isPlain()
                && last.literal() != null
                && !Text.hasAny(last.written(), "/%")
                && !LOOKUPS.contains(command.name())
            : function.node().end() - function.node().start() < LONGEST_HELPER
                && coloursText(
                    outline
                        .source()
                        .text()
                        .substring(function.node().start(), function.node().end()));
    return colours ? orWritten(last) : null;
  }

  private static boolean coloursText(String code) {
    return Text.containsAny(code, ESCAPES)
        || Text.containsAny(Text.lower(code), List.of("color", "colour", "bold", "reset}"));
  }

  /** Where the script's own {@code cd} has taken some code, or null. */
  @Nullable String folderAt(Node code) {
    workingFolder = workingFolder == null ? new WorkingFolder(outline) : workingFolder;
    return workingFolder.at(code.start(), this::operand);
  }

  private @Nullable String operand(SimpleCommand command) {
    List<Word> operands = Words.operands(command.arguments(), "");
    return operands.isEmpty() ? null : of(operands.get(0));
  }
}
