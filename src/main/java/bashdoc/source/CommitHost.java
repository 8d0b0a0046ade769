package bashdoc.source;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a repository as it was at a commit, so that searches and readers work on it unchanged. */
public final class CommitHost implements Host {
  private static final String ONLY_FILES = "a commit has only files to read";

  private final Host host;
  private final Commit commit;

  public CommitHost(Host host, Commit commit) {
    this.host = host;
    this.commit = commit;
  }

  /** It has no .git, so nothing asks git what it ignores today. */
  @Override
  public Kind kind(String path) {
    String plain = PathNames.normalize(path);
    return commit.hasFile(plain)
        ? Kind.FILE
        : commit.folders.containsKey(plain) || PathNames.isInside(plain, commit.root)
            ? Kind.FOLDER
            : Kind.MISSING;
  }

  @Override
  public List<String> list(String folder) {
    String plain = PathNames.normalize(folder);
    return new ArrayList<>(
        !plain.equals(commit.root) && PathNames.isInside(plain, commit.root)
            ? Set.of(Text.before(PathNames.relative(plain, commit.root), "/"))
            : commit.folders.getOrDefault(plain, Set.of()));
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    byte[] bytes = commit.read(PathNames.normalize(path));
    return Arrays.copyOf(bytes, Math.min(bytes.length, limit));
  }

  @Override
  public String realPath(String path) {
    return PathNames.normalize(path);
  }

  @Override
  public boolean isSameFile(String first, String second) {
    return realPath(first).equals(realPath(second));
  }

  @Override
  public long stamp(String path) {
    return 0;
  }

  @Override
  public void sleep(int millis) {
    host.sleep(millis);
  }

  @Override
  public void print(Channel channel, byte[] bytes) throws IOException {
    host.print(channel, bytes);
  }

  @Override
  public String programName() {
    return host.programName();
  }

  @Override
  public List<String> arguments() {
    return host.arguments();
  }

  @Override
  public String workingFolder() {
    return host.workingFolder();
  }

  @Override
  public @Nullable String environment(String name) {
    return host.environment(name);
  }

  @Override
  public boolean isTerminal(Channel channel) {
    return host.isTerminal(channel);
  }

  @Override
  public long clock() {
    return host.clock();
  }

  @Override
  public boolean hasPipedInput() {
    return false;
  }

  @Override
  public boolean hasRedirectedFile() {
    return false;
  }

  @Override
  public boolean isLink(String path) {
    return false;
  }

  @Override
  public boolean isWritable(String path) {
    return false;
  }

  @Override
  public boolean isStandardOutput(String path) {
    return false;
  }

  @Override
  public String readLink(String path) throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public byte[] readInput(int limit) throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public byte[] readSomeInput() throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public boolean replace(String path, byte[] bytes, @Nullable Expected old, boolean syncs)
      throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public void writeInto(String path, byte[] bytes) throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public void createFolder(String path) throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public void delete(String path) throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public byte[] outputOf(List<String> command, List<String> environment, Channel stream)
      throws IOException {
    throw new IOException(ONLY_FILES);
  }

  @Override
  public byte[] outputOfGroup(List<String> command, int millis, int limit) throws IOException {
    throw new IOException(ONLY_FILES);
  }
}
