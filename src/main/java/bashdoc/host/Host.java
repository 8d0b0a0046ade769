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

  /** What a file held when it was read, or null for a file that was missing. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared or hashed.
  record Expected(byte @Nullable [] content) {}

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

  /** Whether standard input is a file with something in it that nobody has begun to read. */
  boolean hasRedirectedFile();

  /** Milliseconds since an arbitrary moment. */
  long clock();

  /** A hint that much of what the run has made so far, such as syntax trees, is no longer used. */
  default void tidyMemory() {}

  /** Follows links, so a broken or looping one is {@code MISSING}. */
  Kind kind(String path);

  boolean isLink(String path);

  /** False for a file or folder that is marked read-only, even if the user is root. */
  boolean isWritable(String path);

  /** Whether two paths lead to one file, through links of either kind. */
  boolean isSameFile(String first, String second);

  /** Whether standard output is a regular file, and is this one. */
  boolean isStandardOutput(String path);

  String readLink(String path) throws IOException;

  /** The path of an existing file, with every link resolved. */
  String realPath(String path) throws IOException;

  /** The names in a folder, in no particular order. */
  List<String> list(String folder) throws IOException;

  /** At most the first {@code limit} bytes of a file. */
  byte[] read(String path, int limit) throws IOException;

  byte[] readInput(int limit) throws IOException;

  /** Waits for input, and gives what has come. That is nothing only at its end. */
  byte[] readSomeInput() throws IOException;

  /**
   * A number that changes when a file is written or replaced, or a name in a folder comes or goes.
   */
  long stamp(String path);

  void sleep(int millis);

  void print(Channel channel, byte[] bytes) throws IOException;

  /**
   * Replaces a file. It keeps its permissions, owner and hard links. A full disk or a signal to
   * stop leaves the old file or the new one, and no temporary file.
   *
   * @param old what the file must still hold at the last moment, or null if that does not matter
   * @param syncs whether to wait until the disk has it, so that it outlives a power cut
   * @return false, with nothing changed, if it holds something else
   */
  boolean replace(String path, byte[] bytes, @Nullable Expected old, boolean syncs)
      throws IOException;

  /** Adds to a device, a pipe or an open descriptor, which cannot be replaced. */
  void writeInto(String path, byte[] bytes) throws IOException;

  void createFolder(String path) throws IOException;

  /** Removes a file or an empty folder. */
  void delete(String path) throws IOException;

  /**
   * Runs a program with no input, and drops one of its two streams.
   *
   * @param command the program's absolute path, and its arguments
   * @param environment all of its variables, as NAME=VALUE
   * @return what it printed on the stream; for standard output, null if it failed
   */
  byte @Nullable [] outputOf(List<String> command, List<String> environment, Channel stream)
      throws IOException;

  /**
   * Runs a program with this one's variables, as the leader of a new process group, and then ends
   * that group. Its input stays open and empty until then.
   *
   * @return what it printed on both streams until it ended, or met one of the limits
   */
  byte[] outputOfGroup(List<String> command, int millis, int limit) throws IOException;
}
