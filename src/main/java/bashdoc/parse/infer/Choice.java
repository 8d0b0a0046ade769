package bashdoc.parse.infer;

import bashdoc.model.Text;
import bashdoc.shell.Outline;
import bashdoc.shell.Scope;
import bashdoc.shell.Statement;
import bashdoc.shell.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One way that a test of an argument can go: an arm of a {@code case}, or a branch of an {@code
 * if}.
 *
 * @param patterns what the argument is compared with, without quotes
 * @param body the statements that then run
 */
record Choice(List<String> patterns, Scope scope, List<Statement> body) {
  private static final List<String> REFUSALS =
      List.of(
          "not supported",
          "unsupported",
          "unknown",
          "unrecogni",
          "invalid",
          "illegal",
          "no longer");

  static Choice ofArm(Outline outline, Scope arm) {
    List<String> patterns = new ArrayList<>();
    for (String pattern : arm.words()) {
      patterns.add(
          pattern.equals("-\\?") || pattern.equals("'-?'") || pattern.equals("\"-?\"")
              ? "-\\?"
              : Words.unquote(pattern));
    }
    return new Choice(patterns, arm, outline.statementsIn(arm));
  }

  /** The patterns are empty unless the condition compares one of these parameters with a word. */
  static Choice ofBranch(Outline outline, Scope branch, Set<String> parameters) {
    List<String> patterns = new ArrayList<>();
    List<Statement> condition = outline.conditionOf(branch);
    for (Statement test : condition) {
      List<String> words = test.words();
      boolean isTest =
          test.word(0).equals("[[") || test.word(0).equals("[") || test.word(0).equals("test");
      for (int i = 2; isTest && !words.contains("!") && i + 1 < words.size(); i++) {
        String left = Words.unquote(words.get(i - 1));
        String right = Words.unquote(words.get(i + 1));
        // Old scripts guard both sides with a letter: [ "x$1" = x-h ].
        int guard = Text.at(left, 1) == '$' && Text.at(left, 0) == Text.at(right, 0) ? 1 : 0;
        String parameter = Words.parameter(left.substring(guard));
        if ((words.get(i).equals("=") || words.get(i).equals("=="))
            && parameter != null
            && parameters.contains(parameter)) {
          patterns.add(right.substring(guard));
        }
      }
    }
    List<Statement> all = outline.statementsIn(branch);
    return new Choice(patterns, branch, all.subList(condition.size(), all.size()));
  }

  /** The options among the patterns, without those that only abbreviate another. */
  List<String> options() {
    Set<String> names = new LinkedHashSet<>();
    for (String pattern : patterns) {
      String name = pattern.equals("-\\?") ? "-?" : optionName(pattern);
      if (!name.isEmpty()) {
        names.add(name);
      }
    }
    List<String> kept = new ArrayList<>();
    for (String name : names) {
      boolean abbreviation = false;
      for (String other : names.size() < 100 ? names : Set.<String>of()) {
        abbreviation |=
            name.length() > 2 && other.length() == name.length() + 1 && other.startsWith(name);
      }
      if (!abbreviation) {
        kept.add(name);
      }
    }
    return kept;
  }

  private static String optionName(String pattern) {
    int dashes = Text.skip(pattern, 0, "-");
    boolean attached =
        dashes == 1
            && pattern.length() > 2
            && Text.skip(pattern, 2, "?*") == pattern.length()
            && pattern.endsWith("*");
    String name = attached ? pattern.substring(0, 2) : Text.before(pattern, "=");
    return (dashes == 1 || dashes == 2) && Text.isName(name.substring(dashes), "-.") ? name : "";
  }

  /** The patterns that could be the names of commands. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (String pattern : patterns) {
      if (Text.isName(pattern, "-:") && Text.isLetter(pattern.charAt(0))) {
        words.add(pattern);
      }
    }
    return words;
  }

  /** Whether the body only turns the argument down. */
  boolean refuses() {
    if (body.isEmpty() || body.size() > 3) {
      return false;
    }
    String first = Text.lower(String.join(" ", body.get(0).arguments()));
    String last = Text.last(body).command();
    boolean informs =
        Text.containsAny(
            String.join(" ", patterns), List.of("help", "usage", "version", "-h", "-V", "-v", "?"));
    boolean fails =
        body.size() == 2
            && body.get(0).command().equals("echo")
            && last.equals("exit")
            && Text.number(body.get(1).word(1)) > 0;
    if ((fails && !informs && words().isEmpty())
        || first.contains("ambiguous")
        || body.get(0).command().contains("ambiguous")) {
      return true;
    }
    return Text.containsAny(first, REFUSALS)
        && (last.equals("exit")
            || last.equals("die")
            || last.equals("return")
            || UsageText.isHelpName(last));
  }

  /**
   * Whether an option with this body takes a value.
   *
   * @param shifted whether the loop has dropped the option before the body runs
   */
  boolean takesValue(boolean shifted) {
    for (String pattern : patterns) {
      if (pattern.endsWith("=*") || (pattern.length() == 4 && pattern.endsWith("?*"))) {
        return true;
      }
    }
    int shifts = shifted ? 1 : 0;
    for (Statement statement : body) {
      if (statement.command().equals("shift")) {
        shifts += Math.max(1, Text.number(statement.word(1)));
      } else if (mentions(statement, "2") || (shifts > 0 && mentions(statement, "1"))) {
        return true;
      }
    }
    return shifts > 1;
  }

  boolean mentions(String parameter) {
    for (Statement statement : body) {
      if (mentions(statement, parameter)) {
        return true;
      }
    }
    return false;
  }

  static boolean mentions(Statement statement, String parameter) {
    for (String word : statement.words()) {
      if (!word.startsWith("'")
          && (word.contains("$" + parameter) || word.contains("${" + parameter))) {
        return true;
      }
    }
    return false;
  }

  /** In "-a|--add|add", the options are only other names for the command. */
  boolean spellsCommandAsOption() {
    return !words().isEmpty()
        && !options().isEmpty()
        && !words().contains("help")
        && !words().contains("version")
        && !words().contains("usage");
  }

  /** Whether the value can only follow an equals sign. */
  boolean joinsValue() {
    for (String pattern : patterns) {
      if (!pattern.endsWith("=*")) {
        return false;
      }
    }
    return true;
  }

  /** Whether the patterns show that the argument is a file or a truth value, and so no command. */
  boolean testsValue() {
    for (String pattern : patterns) {
      if (pattern.startsWith("*.") || pattern.equals("true") || pattern.equals("yes")) {
        return true;
      }
    }
    return false;
  }
}
