package bashdoc.check;

import bashdoc.model.Example;
import bashdoc.model.Label;
import bashdoc.model.Range;
import bashdoc.model.Rule;
import bashdoc.model.ShellNames;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A function's usage and examples never call it, but call a like name that is defined nowhere. */
final class WrongName implements FunctionRule {
  private static final String NAME_MARKS = "_-:./";
  private static final List<String> BEFORE_COMMANDS =
      List.of("$", "if", "!", "while", "until", "then", "do", "else", "time");

  @Override
  public void check(CheckedFunction checked) {
    List<Example> shown = new ArrayList<>(checked.doc().examples());
    for (Label label : checked.doc().labels()) {
      if (label.name().equals(Label.USAGE)) {
        shown.add(new Example(label.text(), label.range(), false));
      }
    }
    String own = checked.function().name();
    if (checked.function().handler()
        || shown.stream()
            .anyMatch(each -> Text.tokens(each.code(), " \t\n;|&()`\"'=<>{}[],$*").contains(own))) {
      return;
    }
    for (Example example : shown) {
      for (String name : commandsIn(example.code())) {
        if (isLike(name, own) && !exists(name, checked) && !defines(shown, name)) {
          Range range =
              example.range().equals(Range.START)
                  ? checked.function().nameRange()
                  : example.range();
          checked.report(
              range,
              Rule.WRONG_NAME,
              name,
              "the docs of "
                  + checked.name()
                  + " call "
                  + Text.abbreviate(name)
                  + ", which is defined nowhere; did you mean '"
                  + checked.name()
                  + "'?");
          return;
        }
      }
    }
  }

  /** An example need not be valid shell, so this goes by the words that could start a command. */
  private static List<String> commandsIn(String example) {
    List<String> names = new ArrayList<>();
    List<String> lines = Text.split(example, '\n');
    // Where commands have a prompt, the other lines are their output.
    if (lines.stream().anyMatch(line -> Text.firstWord(line).equals("$"))) {
      lines.removeIf(line -> !Text.firstWord(line).equals("$"));
    }
    for (String part : Text.tokens(String.join("\n", lines), "\n;|&(`")) {
      List<String> words = Text.words(part);
      int first = 0;
      while (first < words.size() && BEFORE_COMMANDS.contains(words.get(first))) {
        first++;
      }
      String name = first < words.size() ? Text.stripEnd(words.get(first), ")\"") : "";
      if (Text.isName(name, NAME_MARKS) && Text.isWordChar(Text.lastChar(name))) {
        names.add(name);
      }
    }
    return names;
  }

  /**
   * A plain word is more likely a program or prose, so the two must share a part, or differ by a
   * slip.
   */
  private static boolean isLike(String name, String own) {
    List<String> parts = Text.tokens(name, NAME_MARKS);
    List<String> ownParts = Text.tokens(own, NAME_MARKS);
    boolean isFile =
        name.contains("/") != own.contains("/") || name.contains(".") != own.contains(".");
    // Programs call "cmd_add" for "add", and users may leave a namespace out.
    boolean isShortForm =
        own.endsWith(name)
            && !Text.isAlphanumeric(Text.at(own, own.length() - name.length() - 1))
            && !Text.strip(own, "_").equals(name);
    boolean sameMarks = Text.hasAny(name, "_:.") || own.contains("-");
    return !isFile
        && !isShortForm
        && !name.equals(Text.upper(name))
        && ((name.length() > 4
                && !Spelling.near(
                        Text.lower(name), List.of(Text.lower(own)), name.length() > 7 ? 2 : 1)
                    .isEmpty()
                && (sameMarks
                    || parts.size() == ownParts.size()
                    || String.join("", ownParts).equals(name)))
            || (parts.size() > 1 && sameMarks && !Collections.disjoint(parts, ownParts)));
  }

  private static boolean defines(List<Example> examples, String name) {
    for (Example example : examples) {
      List<String> words = Text.tokens(example.code().replace("()", " () "), " \t\n;{=");
      for (int i = 0; i + 1 < words.size(); i++) {
        boolean named =
            words.get(i + 1).equals(name) && List.of("function", "alias").contains(words.get(i));
        if (named || (words.get(i).equals(name) && words.get(i + 1).equals("()"))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean exists(String name, CheckedFunction checked) {
    String path = checked.script().path();
    return checked.index().function(name, path, checked.function().line()) != null
        || checked.index().script(name, path) != null
        || checked.assignments().isAlias(name)
        || checked.assignments().isCalled(name)
        || Text.tokens(String.valueOf(checked.doc().label("alias")), " ,\n").contains(name)
        || ShellNames.isBuiltin(name, "bash");
  }
}
