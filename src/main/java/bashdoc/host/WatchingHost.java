package bashdoc.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A host that remembers what it was asked about, and so can tell when an answer would differ. That
 * covers every input of a run, and needs no list of them. Standard input is never a script here.
 */
public final class WatchingHost implements Host {
  /** Some file systems give all changes within this time one stamp. */
  private static final int COARSEST_STAMP_MILLIS = 2000;

  private final Host host;
  private final String workingFolder;

  /** Each is from before the first read, so that a write during a run counts as a change. */
  private final Map<String, Long> stamps = new HashMap<>();

  private final Map<String, Kind> kinds = new HashMap<>();

  private final Map<String, Listing> listings = new HashMap<>();

  /** A folder's names. Its stamp cannot tell a write of this host from another at the same time. */
  private static final class Listing {
    final Set<String> names;
    long stampedAt;
    boolean stampIsSure;

    Listing(List<String> names, long stampedAt) {
      this.names = new HashSet<>(names);
      this.stampedAt = stampedAt;
    }
  }

  public WatchingHost(Host host, String workingFolder) {
    this.host = host;
    this.workingFolder = workingFolder;
  }

  /**
   * The paths that have changed since they were asked about. They are watched again once they are
   * read.
   */
  public List<String> takeChanged() {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Long> seen : stamps.entrySet()) {
      String path = seen.getKey();
      long stamp = host.stamp(path);
      boolean moved = stamp != seen.getValue();
      Listing listing = listings.get(path);
      if (listing == null ? moved : differs(path, listing, moved)) {
        changed.add(path);
      }
      seen.setValue(stamp);
    }
    kinds.forEach(
        (path, kind) -> changed.addAll(host.kind(path) == kind ? List.of() : List.of(path)));
    changed.forEach(stamps::remove);
    changed.forEach(kinds::remove);
    changed.forEach(listings::remove);
    return changed;
  }

  private boolean differs(String folder, Listing listing, boolean stampMoved) {
    if (listing.stampIsSure && !stampMoved) {
      return false;
    }
    listing.stampedAt = stampMoved ? host.clock() : listing.stampedAt;
    listing.stampIsSure = host.clock() - listing.stampedAt > COARSEST_STAMP_MILLIS;
    try {
      return !listing.names.equals(new HashSet<>(host.list(folder)));
    } catch (IOException gone) {
      return true;
    }
  }

  private void watch(String path) {
    stamps.computeIfAbsent(path, host::stamp);
    kinds.remove(path);
  }

  /** A write of its own is no change, to the file or to its folder. */
  private void accept(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    stamps.computeIfPresent(path, (unused, old) -> host.stamp(path));
    kinds.computeIfPresent(path, (unused, old) -> host.kind(path));
    Listing listing = listings.get(path.substring(0, Math.max(1, path.lastIndexOf('/'))));
    if (listing != null && host.kind(path) == Kind.MISSING) {
      listing.names.remove(name);
    } else if (listing != null) {
      listing.names.add(name);
    }
  }

  @Override
  public Kind kind(String path) {
    Kind kind = host.kind(path);
    if (!stamps.containsKey(path)) {
      kinds.putIfAbsent(path, kind);
    }
    return kind;
  }

  @Override
  public List<String> list(String folder) throws IOException {
    watch(folder);
    List<String> names = host.list(folder);
    listings.computeIfAbsent(folder, unused -> new Listing(names, host.clock()));
    // git reads this one.
    if (names.contains(".gitignore")) {
      watch(folder + "/.gitignore");
    }
    return names;
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    watch(path);
    return host.read(path, limit);
  }

  @Override
  public boolean replace(String path, byte[] bytes, @Nullable Expected old, boolean syncs)
      throws IOException {
    boolean replaced = host.replace(path, bytes, old, syncs);
    if (replaced) {
      watch(path);
      accept(path);
    }
    return replaced;
  }

  @Override
  public void createFolder(String path) throws IOException {
    host.createFolder(path);
    accept(path);
  }

  @Override
  public void delete(String path) throws IOException {
    host.delete(path);
    accept(path);
  }

  @Override
  public String workingFolder() {
    return workingFolder;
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
  public byte[] readInput(int limit) throws IOException {
    throw new IOException("standard input cannot be watched");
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
  public void tidyMemory() {
    host.tidyMemory();
  }

  @Override
  public void sleep(int millis) {
    host.sleep(millis);
  }

  @Override
  public long stamp(String path) {
    return host.stamp(path);
  }

  @Override
  public boolean isLink(String path) {
    return host.isLink(path);
  }

  @Override
  public boolean isWritable(String path) {
    return host.isWritable(path);
  }

  @Override
  public boolean isSameFile(String first, String second) {
    return host.isSameFile(first, second);
  }

  @Override
  public String readLink(String path) throws IOException {
    return host.readLink(path);
  }

  @Override
  public String realPath(String path) throws IOException {
    return host.realPath(path);
  }

  @Override
  public byte[] readSomeInput() throws IOException {
    return host.readSomeInput();
  }

  @Override
  public void print(Channel channel, byte[] bytes) throws IOException {
    host.print(channel, bytes);
  }

  @Override
  public void writeInto(String path, byte[] bytes) throws IOException {
    host.writeInto(path, bytes);
  }

  @Override
  public byte @Nullable [] outputOf(List<String> command, List<String> environment, Channel stream)
      throws IOException {
    return host.outputOf(command, environment, stream);
  }

  @Override
  public boolean isStandardOutput(String path) {
    return host.isStandardOutput(path);
  }

  @Override
  public byte[] outputOfGroup(List<String> command, int millis, int limit) throws IOException {
    return host.outputOfGroup(command, millis, limit);
  }
}
