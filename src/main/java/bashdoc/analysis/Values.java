package bashdoc.analysis;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the value of a word where the script's text settles it. Nothing is run. */
public final class Values {
  private static final int LONGEST = 100_000;
  private static final int DEEPEST = 20;

  private final Outline outline;
  private final String ownPath;
  private final boolean forDisplay;
  private final Map<String, Optional<String>> constants = new HashMap<>();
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
   * Values as a help text shows them. A variable with one literal value has that value, even if an
   * option can change it, and colours are nothing.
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
        isOwnPath(parameter) ? (ownPath.isEmpty() ? null : ownPath) : constant(parameter.name());
    Word operand = parameter.operand();
    if (operand == null) {
      return value;
    }
    if (parameter.hasDefault()) {
      return value == null || value.isEmpty()
          ? (parameter.number() > 0 && !forDisplay ? null : of(operand))
          : value;
    }
    return value == null ? null : trimmed(value, parameter.operator(), operand.written());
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

  private @Nullable String constant(String name) {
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
    boolean unknown = false;
    for (Word assignment : outline.assignments().of(name)) {
      WordPart.Target target = assignment.target();
      boolean whole = target == null || (!target.appends() && target.subscript() == null);
      String value =
          !whole
              ? null
              : forDisplay && Words.fixedText(assignment).contains("\n")
                  ? orWritten(assignment.value())
                  : of(assignment.value());
      if (value == null || value.length() > LONGEST) {
        unknown = true;
      } else {
        values.add(forDisplay ? PrintedText.withoutColours(value) : value);
      }
    }
    if (unknown && forDisplay) {
      values.remove("");
    }
    return values.size() == 1 && (forDisplay || !unknown) ? values.iterator().next() : null;
  }

  /** Knows the commands that take paths apart or print text, and {@code cd DIR && pwd}. */
  private @Nullable String outputOf(Statement.Sequence body) {
    List<Statement> steps = body.statements();
    if (steps.size() == 1 && steps.get(0) instanceof Statement.AndOr chain) {
      steps = chain.operators().charAt(0) == '&' ? chain.parts() : chain.parts().subList(0, 1);
    }
    if (steps.isEmpty() || !(steps.get(0) instanceof SimpleCommand command)) {
      return null;
    }
    String name = PathNames.fileName(command.name());
    if (steps.size() > 1 || name.equals("cd")) {
      boolean printsFolder =
          Text.last(steps) instanceof SimpleCommand last && last.name().equals("pwd");
      return printsFolder && name.equals("cd") && steps.size() == 2 ? operand(command) : null;
    }
    String path =
        List.of("dirname", "basename", "realpath", "readlink").contains(name)
            ? operand(command)
            : null;
    if (path != null) {
      return name.equals("dirname")
          ? PathNames.parent(PathNames.normalize(path))
          : name.equals("basename") ? PathNames.fileName(path) : path;
    }
    if (!forDisplay || name.equals("tput")) {
      return forDisplay ? "" : null;
    }
    String printed = new PrintedText(this).of(command);
    return printed.isEmpty() ? null : Text.stripEnd(printed, "\n");
  }

  private @Nullable String operand(SimpleCommand command) {
    List<Word> operands = Words.operands(command.arguments(), "");
    return operands.isEmpty() ? null : of(operands.get(0));
  }
}
