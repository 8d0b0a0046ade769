package bashdoc.cli.option;

import bashdoc.cli.Failure;
import bashdoc.host.Host;
import bashdoc.model.Limits;
import bashdoc.model.PathNames;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import bashdoc.parse.doc.ParamText;
import bashdoc.source.Decoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds and reads a {@code .bashdocrc}. */
final class ConfigFile {
  private static final String NAME = ".bashdocrc";
  private static final String PATH_KEY = "path";

  private ConfigFile() {}

  /** The nearest one at or above the working folder, or null. */
  static @Nullable String nearest(Host host) {
    for (String folder = host.workingFolder(); ; folder = PathNames.parent(folder)) {
      if (host.kind(PathNames.resolve(folder, NAME)) == Host.Kind.FILE) {
        return PathNames.resolve(folder, NAME);
      }
      if (folder.length() <= 1) {
        return null;
      }
    }
  }

  static List<Setting> read(Host host, String location) {
    String shown = PathNames.relative(host.workingFolder(), location);
    List<String> lines;
    try {
      lines = Text.split(Decoder.decode(host.read(location, Limits.FILE_BYTES), null).text(), '\n');
    } catch (IOException e) {
      throw new Failure(shown + ": cannot read: " + e.getMessage());
    }
    Map<String, @Nullable Flag> keys = new LinkedHashMap<>();
    keys.put(PATH_KEY, null);
    for (Flag flag : Flag.values()) {
      if (flag.isConfigurable()) {
        keys.put(flag.id(), flag);
      }
    }
    List<Setting> settings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = Text.trim(withoutComment(lines.get(i)));
      String key = Text.trim(Text.before(line, "="));
      String place = shown + ":" + (i + 1);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (!keys.containsKey(key)) {
        throw new Failure(
            place
                + ": unknown key '"
                + Text.abbreviate(key)
                + "'"
                + Spelling.hint(key, keys.keySet()));
      }
      Flag flag = keys.get(key);
      boolean needsValue = flag == null || flag.takesValue();
      String value =
          line.contains("=")
              ? ParamText.unquoted(Text.trim(line.substring(line.indexOf('=') + 1)))
              : needsValue ? "" : "true";
      if (value.isEmpty()) {
        throw new Failure(place + ": " + key + " needs a value");
      }
      settings.add(
          new Setting(
              flag,
              needsValue ? value : truth(value, place + ": " + key),
              place + ": " + key,
              PathNames.parent(location)));
    }
    return settings;
  }

  private static String truth(String value, String source) {
    return switch (Text.lower(value)) {
      case "true", "yes", "on", "1" -> "true";
      case "false", "no", "off", "0" -> "false";
      default ->
          throw new Failure(
              source + ": must be true or false, not '" + Text.abbreviate(value) + "'");
    };
  }

  /** A comment after a value starts with a hash between spaces, outside quotes. */
  private static String withoutComment(String line) {
    int hash =
        line.indexOf(
            " # ",
            line.contains("=\"") || line.contains("= \"")
                ? line.indexOf('"', line.indexOf('"') + 1)
                : 0);
    return hash < 0 ? line : line.substring(0, hash);
  }
}
