package bashdoc.source;

import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.util.Set;

/** Tells a shell script from the other files in a folder. */
final class ScriptSigns {
  /** Enough for a first line, also in UTF-16. */
  static final int HEAD_BYTES = 400;

  private static final Set<String> SHELLS =
      Set.of("sh", "bash", "zsh", "ksh", "mksh", "dash", "ash");
  private static final Set<String> LEFTOVERS = Set.of("bak", "orig", "rej", "swp");

  private ScriptSigns() {}

  static boolean hasScriptName(String name) {
    String extension = Text.lower(PathNames.extension(name));
    return SHELLS.contains(extension) || extension.equals("run") || name.equals("Runfile");
  }

  /** Copies that editors and patch leave beside a script would document it twice. */
  static boolean isLeftover(String name) {
    return name.endsWith("~") || LEFTOVERS.contains(PathNames.extension(name));
  }

  static boolean hasScriptHead(byte[] head) {
    String line = Text.before(Decoder.decode(head, null).text(), "\n");
    if (!line.startsWith("#!")) {
      return line.startsWith("#")
          && (line.contains("-*- shell-script -*-") || line.contains("shellcheck shell="));
    }
    for (String word : Text.words(line.substring(2))) {
      String program = PathNames.fileName(word);
      if (!program.equals("env")
          && !program.equals("busybox")
          && !word.startsWith("-")
          && !word.contains("=")) {
        return SHELLS.contains(Text.stripEnd(program, "0123456789.-"));
      }
    }
    return false;
  }
}
