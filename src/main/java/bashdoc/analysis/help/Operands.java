package bashdoc.analysis.help;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the positional arguments that usage lines name. */
public final class Operands {
  private static final List<String> OPTION_WORDS =
      Text.words("option options opt opts flag flags switches global");

  /**
   * One of them. Where the line spells out the words that may stand there, they are its choices.
   */
  public record Operand(String name, boolean required, boolean multiple, List<String> choices) {}

  private final Predicate<String> takesValue;
  private final List<Operand> found = new ArrayList<>();

  private Operands(Predicate<String> takesValue) {
    this.takesValue = takesValue;
  }

  /**
   * Empty if the lines name none, and null if they disagree or cannot be read.
   *
   * @param lines what follows the command's name in each
   */
  public static @Nullable List<Operand> of(List<String> lines, Predicate<String> takesValue) {
    List<List<Operand>> forms = new ArrayList<>();
    List<Operand> longest = List.of();
    Set<String> verbs = new HashSet<>();
    for (String line : lines) {
      Operands reader = new Operands(takesValue);
      String rest = Text.oneLine(line);
      // Before real placeholders, plain words are typed as they are.
      while (rest.contains("<")
          && Text.isName(Text.firstWord(rest), "-:")
          && Text.isLetter(rest.charAt(0))
          && !Text.isUpper(rest.charAt(0))) {
        rest = Text.afterFirstWord(rest);
      }
      verbs.add(Text.oneLine(line).substring(0, Text.oneLine(line).length() - rest.length()));
      if (Text.hasAny(line, "$`") || verbs.size() > 1 || !reader.read(rest, true, 0)) {
        return null;
      }
      // A line such as "prog --help" is for that option alone.
      if (!reader.found.isEmpty() || !Text.trim(line).startsWith("-")) {
        forms.add(reader.found);
      }
      longest = reader.found.size() > longest.size() ? reader.found : longest;
    }
    List<Operand> all = new ArrayList<>(longest);
    for (List<Operand> form : forms) {
      for (int i = 0; i < all.size(); i++) {
        Operand operand = all.get(i);
        if (i < form.size() && !form.get(i).name.equals(operand.name)) {
          return null;
        }
        all.set(
            i,
            new Operand(
                operand.name,
                operand.required && i < form.size() && form.get(i).required,
                operand.multiple,
                operand.choices));
      }
    }
    return all;
  }

  private boolean read(String text, boolean required, int depth) {
    List<String> tokens = tokens(text);
    if (depth > 8 || tokens.contains("|")) {
      return readAlternatives(tokens, required);
    }
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String bare = Text.stripEnd(token, ".…");
      if (token.startsWith("-")) {
        boolean isGroup = depth > 0 && !token.equals("--");
        i = isGroup ? tokens.size() : i + (takesValue.test(token) && !token.contains("=") ? 1 : 0);
      } else if (bare.length() > 1
          && Text.isOneOf(bare.charAt(0), "[({")
          && Text.isOneOf(Text.lastChar(bare), "])}")) {
        int before = found.size();
        if (!read(
            bare.substring(1, bare.length() - 1), required && bare.charAt(0) != '[', depth + 1)) {
          return false;
        }
        repeatLast(bare.length() < token.length() && found.size() > before);
      } else if (bare.isEmpty()) {
        repeatLast(i == 0 || !Text.lower(tokens.get(i - 1)).contains("opt"));
      } else if (!add(bare, required, bare.length() < token.length(), text)) {
        return false;
      }
    }
    return true;
  }

  private boolean readAlternatives(List<String> tokens, boolean required) {
    List<String> names = new ArrayList<>(tokens);
    names.removeIf("|"::equals);
    if (names.isEmpty() || Text.strip(names.get(0), "[(").startsWith("-")) {
      return true;
    }
    if (2 * names.size() - 1 != tokens.size()
        || names.stream().anyMatch(name -> !Text.isName(Text.strip(name, "<>"), "-:./ "))) {
      return false;
    }
    boolean literal =
        names.stream().allMatch(name -> Text.isName(name, "-:.") && name.equals(Text.lower(name)));
    names.replaceAll(name -> Text.strip(name, "<>"));
    found.add(new Operand(String.join("|", names), required, false, literal ? names : List.of()));
    return true;
  }

  private boolean add(String word, boolean required, boolean multiple, String around) {
    boolean enclosed = word.startsWith("<") && word.indexOf('>') == word.length() - 1;
    String name = enclosed ? Text.stripEnd(word.substring(1, word.length() - 1), ".") : word;
    if (Text.tokens(Text.lower(name), " -_()").stream().anyMatch(OPTION_WORDS::contains)
        || Text.lower(around).endsWith("options")) {
      return true;
    }
    // Beside real placeholders, a plain word is one to type as it is.
    boolean isLiteral =
        !enclosed && required && name.equals(Text.lower(name)) && around.contains("<");
    if (name.isEmpty()
        || isLiteral
        || (!enclosed && !Text.isName(name.replace("<", "").replace(">", ""), "-:./=@[]\"'"))) {
      return false;
    }
    if (!found.isEmpty()
        && Text.stripEnd(Text.last(found).name, "0123456789")
            .equals(Text.stripEnd(name, "0123456789N"))
        && !required) {
      repeatLast(multiple || Text.last(found).name.equals(name) || around.contains("..."));
      if (Text.last(found).multiple) {
        return true;
      }
    }
    found.add(
        new Operand(name, required, multiple || (enclosed && word.endsWith("...>")), List.of()));
    return true;
  }

  private void repeatLast(boolean repeats) {
    if (repeats && !found.isEmpty()) {
      Operand last = found.remove(found.size() - 1);
      found.add(new Operand(last.name, last.required, true, last.choices));
    }
  }

  /** Words, bars, and whole groups in brackets. */
  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i == text.length() ? ' ' : text.charAt(i);
      depth += Text.isOneOf(c, "[<{(") ? 1 : Text.isOneOf(c, "]>})") && depth > 0 ? -1 : 0;
      if (i == text.length() || (depth == 0 && (c == ' ' || c == '|'))) {
        tokens.add(text.substring(start, i));
        tokens.add(c == '|' ? "|" : "");
        start = i + 1;
      }
    }
    tokens.removeIf(token -> token.isEmpty() || token.equals("\\"));
    return tokens;
  }
}
