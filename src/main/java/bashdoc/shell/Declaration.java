package bashdoc.shell;

import bashdoc.model.Text;
import org.jspecify.annotations.Nullable;

/** The variable or alias that a statement introduces. */
public record Declaration(String name, boolean alias) {
  /** What the statement declares or assigns first, or null. */
  public static @Nullable Declaration of(Statement statement) {
    String command = statement.command();
    if (command.isEmpty()) {
      String name = Words.assignedName(statement.word(0));
      return name == null ? null : new Declaration(name, false);
    }
    if (!statement.isDeclaration() && !command.equals(":") && !command.equals("alias")) {
      return null;
    }
    for (String word : statement.arguments()) {
      String plain = Words.unquote(word);
      if (command.equals(":") && plain.startsWith("${") && plain.contains("=")) {
        return variable(plain.substring(2, Text.skipWord(plain, 2)));
      }
      // With these flags, the names are those of functions, or are only looked up.
      if (plain.startsWith("-") && Text.hasAny(plain, "fFp")) {
        return null;
      }
      if (!plain.startsWith("-")) {
        if (command.equals("alias") && plain.indexOf('=') > 0) {
          return new Declaration(Text.before(plain, "="), true);
        }
        return statement.isDeclaration() ? variable(Text.before(plain, "=+[")) : null;
      }
    }
    return null;
  }

  private static @Nullable Declaration variable(String name) {
    return Text.isIdentifier(name) ? new Declaration(name, false) : null;
  }
}
