package bashdoc.render.page;

import bashdoc.index.CallGraph;
import bashdoc.index.Needs;
import bashdoc.model.Project;
import bashdoc.model.SourceFile;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a document may draw on beyond the part of the project that it shows. */
public final class Backdrop {
  /** Takes a flaw of the document, with the line that causes it. */
  public interface Flaws {
    void report(String path, int line, String cause);
  }

  public final Flaws flaws;

  /** Whether the user keeps a file at a path, which starts from the target's folder. */
  public final Predicate<String> hasNeighbour;

  /** The Markdown that a site opens with. */
  public final @Nullable SourceFile frontPage;

  private final Project whole;
  private @Nullable CallGraph graph;
  private @Nullable Needs needs;

  public Backdrop(
      Project whole, Flaws flaws, Predicate<String> hasNeighbour, @Nullable SourceFile frontPage) {
    this.whole = whole;
    this.flaws = flaws;
    this.hasNeighbour = hasNeighbour;
    this.frontPage = frontPage;
  }

  /** For a project alone, with nobody to tell of flaws. */
  public static Backdrop of(Project project) {
    return new Backdrop(project, (path, line, cause) -> {}, path -> true, null);
  }

  /** Made on first use, as most documents need none. */
  CallGraph graph() {
    graph = graph == null ? new CallGraph(whole) : graph;
    return graph;
  }

  Needs needs() {
    needs = needs == null ? new Needs(graph()) : needs;
    return needs;
  }
}
