package bashdoc.model;

import java.util.List;

/** The first line of a script, where it names the program that runs it. */
public final class Shebang {
  private Shebang() {}

  /** The program's name without a version, as "bash" for {@code #!/usr/bin/env bash5}; else "". */
  public static String program(String line) {
    for (String word : line.startsWith("#!") ? Text.words(line.substring(2)) : List.<String>of()) {
      String program = PathNames.fileName(word);
      if (!program.equals("env")
          && !program.equals("busybox")
          && !word.startsWith("-")
          && !word.contains("=")) {
        return Text.stripEnd(program, "0123456789.-");
      }
    }
    return "";
  }
}
