package bashdoc.cli.plan;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Shebang;
import bashdoc.model.Text;
import bashdoc.source.Decoder;
import bashdoc.source.GivenPath;
import bashdoc.source.Input;
import bashdoc.source.ScriptFinder;
import bashdoc.source.Search;
import bashdoc.syntax.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks at the start of the files that a search did not take, for signs of shell code and docs. */
final class Glances {
  private static final int HEAD_BYTES = 32 * 1024;

  /** A hidden folder may be a cache of any size. */
  private static final int MOST_HIDDEN_ENTRIES = 1000;

  private static final List<String> TAGS =
      List.of("@description ", "@describe ", "@brief ", "@arg ", "@cmd ", "MISE description");

  /** Texts about code, and languages that share the shell's comments or its braces. */
  private static final Set<String> OTHER_KINDS =
      Text.wordSet(
          "md markdown rst adoc txt html xml svg json yml yaml toml lock patch diff snap out py rb pl php r js ts c h cpp go rs java awk ps1 psm1 fish nix mk cmake bats png jpg gif gz zip pdf");

  /** No other common language starts a line with these. */
  private static final Set<String> SHELL_LINES = Set.of("fi", "esac", "[[");

  private final Host host;
  private final Map<String, Signs> seen = new HashMap<>();
  private int entriesLeft;

  /** The last is whether it is surely shell code with something to document. */
  private record Signs(boolean definesFunction, boolean hasTags, boolean isShell) {}

  Glances(Host host) {
    this.host = host;
  }

  /** Whether a file has something to document, should it be a script. */
  boolean mayBeLibrary(Input file) {
    Signs signs = signsOf(file.realPath());
    return signs.definesFunction || signs.hasTags;
  }

  /** The paths of the files with docs that a search has passed over. */
  List<String> taggedIn(Search search, ScriptFinder.Filter filter) {
    List<String> paths = new ArrayList<>(0);
    for (Input file : search.unclaimed()) {
      Signs signs = signsOf(file.realPath());
      if (signs.isShell || (signs.hasTags && signs.definesFunction)) {
        paths.add(file.path());
      }
    }
    for (Input folder : search.hiddenFolders()) {
      entriesLeft = MOST_HIDDEN_ENTRIES;
      if (!PathNames.fileName(folder.path()).equals(".git") && isSmall(folder.realPath())) {
        Search inner =
            ScriptFinder.find(
                host, List.of(new GivenPath(folder.location(), filter.base(), null)), filter);
        for (Input script : inner.scripts()) {
          paths.addAll(signsOf(script.realPath()).hasTags ? List.of(script.path()) : List.of());
        }
        paths.addAll(taggedIn(inner, filter));
      }
    }
    return paths;
  }

  private boolean isSmall(String folder) {
    try {
      for (String name : host.list(folder)) {
        String entry = PathNames.resolve(folder, name);
        if (--entriesLeft < 0 || (host.kind(entry) == Host.Kind.FOLDER && !isSmall(entry))) {
          return false;
        }
      }
      return true;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private Signs signsOf(String path) {
    return seen.computeIfAbsent(path, this::look);
  }

  private Signs look(String path) {
    int definitions = 0;
    int commented = 0;
    boolean tags = false;
    boolean shellWords = false;
    String head = headOf(path);
    List<String> lines = Text.split(head, '\n');
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("#")) {
        tags |= Text.startsWithAny(Text.from(line, Text.skip(line, 0, "# ")), TAGS);
      } else if (Layout.looksLikeDefinition(line)
          || (line.endsWith("()") && Layout.looksLikeDefinition(line + " {"))) {
        definitions++;
        commented += i > 0 && lines.get(i - 1).startsWith("#") ? 1 : 0;
      } else {
        shellWords |= SHELL_LINES.contains(Text.firstWord(line));
      }
    }
    // A template may have a shell's shebang below its first line.
    boolean shebang =
        lines.stream().limit(3).anyMatch(line -> Shebang.program(line).endsWith("sh"));
    boolean defines = definitions > 0;
    // Another shebang may name a wrapper, but also a language with tags of its own.
    boolean foreign = head.startsWith("#!") && !shebang;
    return foreign && !(shellWords && defines)
        ? new Signs(false, false, false)
        : new Signs(defines, tags, (shebang && (tags || defines)) || (shellWords && commented > 1));
  }

  private String headOf(String path) {
    try {
      byte[] head =
          OTHER_KINDS.contains(Text.lower(PathNames.extension(path)))
              ? new byte[0]
              : host.read(path, HEAD_BYTES);
      return Decoder.decode(head, null).text();
    } catch (IOException unreadable) {
      return "";
    }
  }
}
