package bashdoc.analysis;

import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import org.jspecify.annotations.Nullable;

/** The variable or alias that a command introduces. */
public record Declaration(String name, boolean alias) {
  /** What the command declares or assigns first, or null. */
  static @Nullable Declaration of(SimpleCommand command) {
    String name = command.name();
    if (command.nameWord() == null) {
      WordPart.Target target = command.words().isEmpty() ? null : command.words().get(0).target();
      return target == null ? null : new Declaration(target.name(), false);
    }
    for (Word word : command.arguments()) {
      String text = Words.leadingText(word);
      WordPart.Parameter parameter = word.parameter();
      if (name.equals(":")) {
        return parameter != null && parameter.assignsDefault() ? variable(parameter.name()) : null;
      }
      // With these flags, the names are those of functions, or are only looked up.
      if (text.startsWith("-") && Text.hasAny(text, "fFp")) {
        return null;
      }
      if (!text.startsWith("-")) {
        if (name.equals("alias") && text.indexOf('=') > 0) {
          return new Declaration(Text.before(text, "="), true);
        }
        return command.isDeclaration() ? variable(Words.declaredName(word)) : null;
      }
    }
    return null;
  }

  private static @Nullable Declaration variable(@Nullable String name) {
    return name != null && Text.isIdentifier(name) ? new Declaration(name, false) : null;
  }
}
