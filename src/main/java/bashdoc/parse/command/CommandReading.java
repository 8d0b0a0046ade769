package bashdoc.parse.command;

import bashdoc.analysis.Definition;
import bashdoc.model.Dialect;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command dialect found in one file. */
public final class CommandReading {
  /** The comment lines that the dialect has read. */
  public final BitSet claimed = new BitSet();

  /** The keys of the functions that implement commands, each with its command's description. */
  public final Map<Integer, String> handlers = new HashMap<>();

  /** A whole program, or the one command that the file adds to a program's folder. */
  public @Nullable CommandDraft command;

  public @Nullable Mount mount;

  /** Whether the file hands itself to argc, and so is a program and not just a part of one. */
  public boolean runsItself;

  /**
   * Where a file's command belongs in a program that is a folder of scripts.
   *
   * @param location the folder's absolute path
   * @param path the command's names below the program
   */
  public record Mount(Dialect dialect, String location, List<String> path) {}

  void addHandler(Definition function, CommandDraft handled) {
    handlers.put(function.key(), handled.doc.build().description());
  }
}
