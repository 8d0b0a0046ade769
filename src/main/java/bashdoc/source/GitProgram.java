package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs git so that it can only look, whatever the repository's settings say. */
final class GitProgram {
  /** Hooks also set GIT_DIR and its kin, which would mislead git about any other folder. */
  private static final List<String> PASSED_ON =
      List.of(
          "HOME",
          "XDG_CONFIG_HOME",
          "GIT_CONFIG_GLOBAL",
          "GIT_CONFIG_SYSTEM",
          "GIT_CONFIG_NOSYSTEM",
          "SUDO_UID");

  private static final String TRUST = "safe.directory";

  private final Host host;

  GitProgram(Host host) {
    this.host = host;
  }

  /** What git prints, or null if it fails. */
  byte @Nullable [] run(String folder, List<String> arguments) throws IOException {
    return run(folder, arguments, List.of(), Host.Channel.OUT);
  }

  /** The first line of what git says about a command that fails. */
  String reasonAgainst(String folder, List<String> arguments) throws IOException {
    byte[] said = run(folder, arguments, List.of(), Host.Channel.ERR);
    return said == null ? "" : Text.before(Text.trim(Utf8.decode(said)), "\n");
  }

  /**
   * A repository's settings can name a program as its file monitor or hook, or as the way to fetch
   * a missing object. All three are switched off.
   */
  byte @Nullable [] run(
      String folder, List<String> arguments, List<String> variables, Host.Channel stream)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program(),
                "-C",
                folder,
                "-c",
                "core.fsmonitor=",
                "-c",
                "core.hooksPath=/dev/null"));
    trustedFolders().forEach(trusted -> command.addAll(List.of("-c", TRUST + "=" + trusted)));
    command.addAll(arguments);
    List<String> environment =
        new ArrayList<>(
            List.of("GIT_ALLOW_PROTOCOL=none", "GIT_NO_LAZY_FETCH=1", "GIT_OPTIONAL_LOCKS=0"));
    environment.add("PATH=" + String.join(":", searchPath()));
    for (String name : PASSED_ON) {
      String value = host.environment(name);
      if (value != null) {
        environment.add(name + "=" + value);
      }
    }
    environment.addAll(variables);
    return host.outputOf(command, environment, stream);
  }

  private String program() throws IOException {
    for (String folder : searchPath()) {
      if (host.kind(PathNames.resolve(folder, "git")) == Host.Kind.FILE) {
        return PathNames.resolve(folder, "git");
      }
    }
    throw new IOException("git is not on the PATH");
  }

  /** A relative entry, such as ".", could find a program of the repository. */
  private List<String> searchPath() {
    String path = host.environment("PATH");
    List<String> folders = Text.tokens(path == null ? "/usr/bin:/bin" : path, ":");
    folders.removeIf(folder -> !folder.startsWith("/"));
    return folders;
  }

  /** CI names them in the environment. Of the settings there, no other is passed on. */
  private List<String> trustedFolders() {
    List<String> folders = new ArrayList<>(0);
    for (int i = 0, count = Text.number(variable("GIT_CONFIG_COUNT"));
        i < count && host.environment("GIT_CONFIG_KEY_" + i) != null;
        i++) {
      if (variable("GIT_CONFIG_KEY_" + i).equalsIgnoreCase(TRUST)) {
        folders.add(variable("GIT_CONFIG_VALUE_" + i));
      }
    }
    // "git -c" hands its settings to hooks as 'key'='value' or 'key=value', with spaces between.
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    String words = variable("GIT_CONFIG_PARAMETERS") + " ";
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == '\'') {
        quoted = !quoted;
      } else if (quoted || c != ' ') {
        word.append(!quoted && c == '\\' ? Text.at(words, ++i) : c);
      } else {
        if (Text.lower(word.toString()).startsWith(TRUST + "=")) {
          folders.add(word.substring(TRUST.length() + 1));
        }
        word.setLength(0);
      }
    }
    return folders;
  }

  private String variable(String name) {
    String value = host.environment(name);
    return value == null ? "" : value;
  }
}
