package bashdoc.model;

import java.util.List;

/** The first line of a script, where it names the program that runs it. */
public final class Shebang {
  /** Programs that only start the one that follows them. */
  private static final List<String> WRAPPERS =
      List.of("env", "busybox", "with-contenv", "sudo", "nice", "setsid", "fakeroot");

  /** The starters of services, which hand their script to a shell. */
  private static final List<String> RUN_BY_SH = List.of("openrc-run", "runscript", "init-d-script");

  private Shebang() {}

  /** The program's name without a version, as "bash" for {@code #!/usr/bin/env bash5}; else "". */
  public static String program(String line) {
    List<String> words = line.startsWith("#!") ? Text.words(line.substring(2)) : List.of();
    String program = "";
    for (int i = 0; i < words.size(); i++) {
      // "env -Sbash -e" needs no space, and after "-u" stands a variable's name.
      String word = words.get(i).startsWith("-S") ? words.get(i).substring(2) : words.get(i);
      String name = Text.stripEnd(PathNames.fileName(Text.strip(word, "\"'")), "0123456789.-");
      if (!word.isEmpty()
          && !word.startsWith("-")
          && !word.contains("=")
          && (i == 0 || !words.get(i - 1).equals("-u"))) {
        if (!WRAPPERS.contains(name)) {
          return RUN_BY_SH.contains(name) ? "sh" : name.equals("bashio") ? "bash" : name;
        }
        program = name.equals("with-contenv") ? "sh" : program;
      }
    }
    return program;
  }
}
