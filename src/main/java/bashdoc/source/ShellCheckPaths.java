package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.model.Limits;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads ShellCheck's {@code source-path}, from a script's directives and from .shellcheckrc. */
public final class ShellCheckPaths {
  private static final String KEY = "source-path=";
  private static final String OWN_FOLDER = "SCRIPTDIR";

  private final Host host;
  private final Map<String, List<String>> byFolder = new HashMap<>();

  public ShellCheckPaths(Host host) {
    this.host = host;
  }

  /** Only the scripts that source something are looked at. */
  public Project addTo(Project project) {
    List<Script> scripts = new ArrayList<>(project.scripts());
    scripts.replaceAll(
        script ->
            script.allSources().isEmpty() ? script : script.withSourcePaths(of(script.source())));
    return new Project(scripts, project.commands(), project.diagnostics());
  }

  private List<String> of(SourceFile source) {
    List<String> paths = new ArrayList<>(0);
    String text = source.text();
    for (int at = text.indexOf(KEY); at >= 0; at = text.indexOf(KEY, Text.find(text, at, "\n"))) {
      String line = Text.trim(source.line(source.lineAt(at)));
      if (line.startsWith("#")
          && Text.firstWord(Text.trim(line.substring(1))).equals("shellcheck")) {
        paths.addAll(valuesIn(line.substring(1)));
      }
    }
    String folder = PathNames.parent(PathNames.normalize(source.location()));
    paths.addAll(source.path().equals(SourceFile.STANDARD_INPUT) ? List.of() : configured(folder));
    paths.replaceAll(
        path -> path.startsWith(OWN_FOLDER) ? folder + path.substring(OWN_FOLDER.length()) : path);
    return paths;
  }

  /** The nearest file counts. One above the repository would make pages differ between machines. */
  private List<String> configured(String folder) {
    List<String> paths = byFolder.get(folder);
    if (paths == null) {
      paths = readIn(folder);
      if (paths == null) {
        boolean isTop = folder.length() < 2 || host.kind(folder + "/.git") != Host.Kind.MISSING;
        paths = isTop ? List.of() : configured(PathNames.parent(folder));
      }
      byFolder.put(folder, paths);
    }
    return paths;
  }

  private @Nullable List<String> readIn(String folder) {
    for (String name : List.of(".shellcheckrc", "shellcheckrc")) {
      String file = PathNames.resolve(folder, name);
      if (host.kind(file) == Host.Kind.FILE) {
        List<String> paths = new ArrayList<>();
        Text.split(read(file), '\n').forEach(line -> paths.addAll(valuesIn(line)));
        paths.replaceAll(
            path -> path.startsWith(OWN_FOLDER) ? path : PathNames.resolve(folder, path));
        return paths;
      }
    }
    return null;
  }

  /** The file is another tool's, so one that cannot be read only costs some links. */
  private String read(String file) {
    try {
      return Decoder.decode(host.read(file, Limits.FILE_BYTES), null).text();
    } catch (IOException e) {
      return "";
    }
  }

  private static List<String> valuesIn(String line) {
    List<String> values = new ArrayList<>(1);
    String settings = Text.before(line, "#");
    for (int at = settings.indexOf(KEY); at >= 0; at = settings.indexOf(KEY, at + 1)) {
      String rest = settings.substring(at + KEY.length());
      boolean quoted = Text.isOneOf(Text.at(rest, 0), "\"'");
      values.add(
          quoted ? Text.before(rest.substring(1), rest.substring(0, 1)) : Text.before(rest, " \t"));
    }
    return values;
  }
}
