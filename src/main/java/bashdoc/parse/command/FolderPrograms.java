package bashdoc.parse.command;

import bashdoc.analysis.Outline;
import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.PathNames;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Parser;
import bashdoc.syntax.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the commands of radp and cow files into one tree per folder. */
public final class FolderPrograms {
  private static final String RADP_NAME = "RADP_APP_NAME";

  private final Map<String, CommandDraft> roots = new HashMap<>();
  private final List<SourceFile> sources;

  /** Takes all scripts of the run, among which a program's entry script gives it its name. */
  public FolderPrograms(List<SourceFile> sources) {
    this.sources = sources;
  }

  /** Adds a command, and returns the program's root if this is the first of its folder. */
  public @Nullable CommandDraft add(CommandReading.Mount mount, Command command) {
    CommandDraft root = roots.get(mount.location());
    boolean first = root == null;
    String folder = command.file();
    for (int i = 0; i < Math.max(1, mount.path().size()); i++) {
      folder = PathNames.parent(folder);
    }
    if (root == null) {
      root = new CommandDraft(nameOf(mount), folder, 0, mount.dialect());
      roots.put(mount.location(), root);
    }
    CommandDraft parent = root;
    for (String part : mount.path()) {
      folder = PathNames.resolve(folder, part);
      parent = parent.descend(List.of(part), folder, 0);
    }
    parent.absorb(command);
    // The program is the folder, though a file declares its options.
    root.file = mount.path().isEmpty() ? folder : root.file;
    return first ? root : null;
  }

  /** The folder's own name is never used, as it may be that of the clone. */
  private String nameOf(CommandReading.Mount mount) {
    boolean cow = mount.dialect() == Dialect.COW;
    for (SourceFile source : sources) {
      String folder = PathNames.parent(PathNames.normalize(source.location()));
      if (cow
          && folder.equals(PathNames.parent(mount.location()))
          && !source.fileName().equals("cow.bash")
          && source.text().contains("/cow.bash")) {
        return Objects.toString(BinName.of(source), CommandDraft.programName(source));
      }
      String home = PathNames.fileName(folder).equals("bin") ? PathNames.parent(folder) : folder;
      int at =
          !cow && PathNames.isInside(home, mount.location())
              ? source.text().indexOf(RADP_NAME + "=")
              : -1;
      if (at >= 0) {
        Outline outline = new Outline(Parser.parse(source));
        List<Word> assignments = outline.assignments().of(RADP_NAME);
        String name = assignments.isEmpty() ? null : assignments.get(0).value().literal();
        return Objects.toString(
            BinName.of(source),
            name == null || name.isEmpty() ? CommandDraft.programName(source) : name);
      }
    }
    return cow ? "cow" : "app";
  }
}
