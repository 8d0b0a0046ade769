package bashdoc.cli.plan;

import bashdoc.analysis.Outline;
import bashdoc.analysis.SourcedNames;
import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.source.Encoding;
import bashdoc.source.Input;
import bashdoc.source.NamePatterns;
import bashdoc.source.ScriptLoader;
import bashdoc.source.Search;
import bashdoc.syntax.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to a search the files of any name that its scripts source, and that lie in its folders. */
final class SourcedScripts {
  private final Host host;
  private final Glances glances;

  SourcedScripts(Host host, Glances glances) {
    this.host = host;
    this.glances = glances;
  }

  Search addTo(Search search, @Nullable Encoding encoding) {
    List<Input> candidates = new ArrayList<>(search.unclaimed());
    candidates.removeIf(file -> !glances.mayBeLibrary(file));
    List<Input> added = new ArrayList<>();
    Deque<Input> pending = new ArrayDeque<>(search.scripts());
    while (!candidates.isEmpty() && !pending.isEmpty()) {
      List<Input> sourced = sourcedBy(pending.remove(), candidates, encoding);
      candidates.removeAll(sourced);
      added.addAll(sourced);
      pending.addAll(sourced);
    }
    return added.isEmpty() ? search : search.claiming(added);
  }

  private List<Input> sourcedBy(Input script, List<Input> candidates, @Nullable Encoding encoding) {
    List<Input> sourced = new ArrayList<>();
    try {
      // A pipe can be read only once.
      SourceFile source =
          script.isStandardInput() || host.kind(script.realPath()) != Host.Kind.FILE
              ? null
              : ScriptLoader.load(host, script, encoding, new ArrayList<>());
      if (source != null && candidates.stream().anyMatch(file -> mayName(source.text(), file))) {
        List<String> patterns = SourcedNames.in(new Outline(Parser.parse(source)));
        NamePatterns names = new NamePatterns(patterns);
        sourced.addAll(candidates);
        sourced.removeIf(file -> !names.matches(file.location()));
      }
    } catch (RefusedInput refused) {
      // The run tells the cause when it reads the script.
      return List.of();
    }
    return sourced;
  }

  /** Most scripts name none of the files, and need not be parsed twice. */
  private static boolean mayName(String text, Input file) {
    String name = PathNames.fileName(file.path());
    String extension = PathNames.extension(name);
    return text.contains(extension.isEmpty() ? name : "." + extension)
        || text.contains(PathNames.fileName(PathNames.parent(file.location())) + "/");
  }
}
