package bashdoc.host;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The only door to the operating system. Paths are absolute, and the message of every {@link
 * IOException} is the system's bare reason, such as "Permission denied".
 */
public interface Host {
  /** The standard streams, in the order of their descriptors. */
  enum Channel {
    IN,
    OUT,
    ERR
  }

  /** What a path leads to. */
  enum Kind {
    MISSING,
    FILE,
    FOLDER,
    OTHER
  }

  /** The reason given when the reader of a pipe has gone. */
  String BROKEN_PIPE = "Broken pipe";

  /** The name under which the program was started. */
  String programName();

  List<String> arguments();

  String workingFolder();

  @Nullable String environment(String name);

  boolean isTerminal(Channel channel);

  /** Whether standard input is a pipe or a file, rather than a terminal or another device. */
  boolean hasPipedInput();

  /** Milliseconds since an arbitrary moment. */
  long clock();

  /** Follows links, so a broken or looping one is {@code MISSING}. */
  Kind kind(String path);

  boolean isLink(String path);

  String readLink(String path) throws IOException;

  /** The path of an existing file, with every link resolved. */
  String realPath(String path) throws IOException;

  /** The names in a folder, in no particular order. */
  List<String> list(String folder) throws IOException;

  /** At most the first {@code limit} bytes of a file. */
  byte[] read(String path, int limit) throws IOException;

  byte[] readInput(int limit) throws IOException;

  void print(Channel channel, byte[] bytes) throws IOException;

  /** Replaces a file in one step and keeps its permissions. A failure leaves the old file whole. */
  void replace(String path, byte[] bytes) throws IOException;

  /** Writes into a device or a pipe, which cannot be replaced. */
  void writeInto(String path, byte[] bytes) throws IOException;

  void createFolder(String path) throws IOException;

  /** Removes a file or an empty folder. */
  void delete(String path) throws IOException;
}
