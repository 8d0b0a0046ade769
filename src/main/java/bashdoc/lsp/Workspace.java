package bashdoc.lsp;

import bashdoc.index.Selection;
import bashdoc.model.Diagnostic;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.render.page.PageOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The project that an editor has open, as a check would read it. Files go by their real paths. */
public interface Workspace {
  /** Takes the editor's folders, of which the first has the config. There may be none. */
  void open(List<String> folders);

  /** Sets the text that stands for a file, or with null goes back to the disk. */
  void setText(String file, @Nullable String text);

  /** Looks for changes on the disk, and returns whether there were any. */
  boolean noticeChanges();

  Project project();

  @Nullable Script scriptOf(String file);

  /** What a check prints about the files that have a text set. */
  List<Diagnostic> findings();

  /** What users must hear of, such as a broken config. Each is given once. */
  List<String> takeProblems();

  PageOptions pageOptions(Selection entry);
}
