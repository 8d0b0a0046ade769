package bashdoc.analysis;

import bashdoc.model.Text;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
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

  /** All the variables of a command that introduces several, and else the one. */
  static List<Declaration> allOf(SimpleCommand command) {
    Declaration first = of(command);
    if (first == null
        || first.alias()
        || !(command.nameWord() == null || command.isDeclaration())) {
      return first == null ? List.of() : List.of(first);
    }
    List<Declaration> all = new ArrayList<>();
    for (Word word : command.nameWord() == null ? command.words() : command.arguments()) {
      WordPart.Target target = word.target();
      Declaration each = variable(target == null ? Words.declaredName(word) : target.name());
      if (each != null && !all.contains(each)) {
        all.add(each);
      }
    }
    return all.isEmpty() ? List.of(first) : all;
  }

  private static @Nullable Declaration variable(@Nullable String name) {
    return name != null && Text.isIdentifier(name) ? new Declaration(name, false) : null;
  }
}
