package bashdoc.analysis;

import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about words and commands that several analyses ask. */
public final class Words {
  private Words() {}

  /** A word's value up to its first expansion. */
  public static String leadingText(Word word) {
    if (word.isPlain()) {
      return fixedText(word);
    }
    StringBuilder text = new StringBuilder();
    for (WordPart part : word.unquotedParts()) {
      if (part instanceof WordPart.Literal plain) {
        text.append(plain.text());
      } else if (part instanceof WordPart.Quoted quoted) {
        text.append(quoted.text());
      } else {
        return part instanceof WordPart.Target target ? target.name() + "=" : text.toString();
      }
    }
    return text.toString();
  }

  /** A word's value with every expansion left out. */
  public static String fixedText(Word word) {
    return String.valueOf(word.text(part -> ""));
  }

  /**
   * The variable that an argument of {@code declare} or {@code read} names; null if it is computed.
   */
  public static @Nullable String declaredName(Word word) {
    WordPart.Target target = word.target();
    if (target != null && !target.name().isEmpty()) {
      return target.name();
    }
    String text = leadingText(word);
    String name = Text.before(text, "=+[");
    return name.length() < text.length() || word.literal() != null ? name : null;
  }

  /** The number that a word is, or -1. */
  public static int number(Word word) {
    String text = word.literal();
    return text == null ? -1 : Text.number(text);
  }

  /** Whether a word is a sentence for a person, rather than a value. */
  public static boolean isMessage(Word word) {
    return fixedText(word).contains(" ");
  }

  /** The words of {@code [[ ]]}, {@code [ ]} or {@code test}; none for any other statement. */
  public static List<Word> ofTest(Statement statement) {
    if (statement instanceof Statement.Test test) {
      return test.words();
    }
    if (!(statement instanceof SimpleCommand command)
        || !(command.name().equals("[") || command.name().equals("test"))) {
      return List.of();
    }
    List<Word> words = command.arguments();
    return !words.isEmpty() && Text.last(words).is("]")
        ? words.subList(0, words.size() - 1)
        : words;
  }

  /** Whether the arguments of {@code set} replace the positional ones. */
  public static boolean setsArguments(List<Word> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String word = leadingText(arguments.get(i));
      if (word.equals("--") || word.equals("-") || !Text.isOneOf(Text.at(word, 0), "-+")) {
        return true;
      }
      i += Text.count(word, 'o');
    }
    return false;
  }

  /**
   * The arguments that follow a command's options.
   *
   * @param withValue the letters of the options that take a value
   */
  public static List<Word> operands(List<Word> arguments, String withValue) {
    int i = 0;
    while (i < arguments.size() && leadingText(arguments.get(i)).startsWith("-")) {
      Word option = arguments.get(i++);
      if (option.is("--")) {
        break;
      }
      String letters = option.literal();
      i +=
          letters != null
                  && !letters.startsWith("--")
                  && Text.find(letters, 1, withValue) == letters.length() - 1
              ? 1
              : 0;
    }
    return arguments.subList(Math.min(i, arguments.size()), arguments.size());
  }

  /** Whether a command is given an option with this letter, alone or in a cluster. */
  public static boolean hasOption(SimpleCommand command, char letter) {
    for (int i = command.nameIndex() + 1; i < command.words().size(); i++) {
      Word word = command.words().get(i);
      String text = word.target() == null ? leadingText(word) : "";
      if (text.startsWith("-") && !text.startsWith("--") && text.indexOf(letter) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The words that name the variables which a builtin such as {@code read} fills. */
  public static List<Word> filledBy(SimpleCommand command) {
    List<Word> arguments = command.arguments();
    return switch (command.name()) {
      case "read" -> operands(arguments, "dinNptu");
      case "mapfile", "readarray" -> operands(arguments, "dnOsuCc");
      case "getopts" -> arguments.size() > 1 ? arguments.subList(1, 2) : List.of();
      case "printf" ->
          arguments.size() > 1 && arguments.get(0).is("-v") ? arguments.subList(1, 2) : List.of();
      default -> List.of();
    };
  }
}
