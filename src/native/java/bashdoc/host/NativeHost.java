package bashdoc.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/**
 * The host of the native binary. An address is taken only in the call that uses it, because any
 * allocation may move the array.
 */
final class NativeHost implements Host {
  private static byte[] terminated(String text) {
    return Utf8.encode(text + "\0");
  }

  private static byte[] result(int length) {
    byte[] bytes = new byte[length];
    Libc.takeResult(Address.ofData(bytes));
    return bytes;
  }

  private static String text(int length) {
    return Utf8.decode(result(length));
  }

  private static int checked(int outcome) throws IOException {
    if (outcome < 0) {
      throw new IOException(text(Libc.errorText(-outcome)));
    }
    return outcome;
  }

  /** Stands in for {@link Class#getResourceAsStream}; see {@link RuntimePatches}. */
  static @Nullable InputStream resource(String name) {
    byte[] bytes = terminated(name);
    int length = Libc.resource(Address.ofData(bytes));
    return length < 0 ? null : new ByteArrayInputStream(result(length));
  }

  @Override
  public String programName() {
    String path = text(Math.max(0, Libc.argument(0)));
    return path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    for (int length = Libc.argument(1); length >= 0; length = Libc.argument(arguments.size() + 1)) {
      arguments.add(text(length));
    }
    return arguments;
  }

  @Override
  public String workingFolder() {
    int length = Libc.workingFolder();
    return length < 0 ? "/" : text(length);
  }

  @Override
  public @Nullable String environment(String name) {
    byte[] bytes = terminated(name);
    int length = Libc.environment(Address.ofData(bytes));
    return length < 0 ? null : text(length);
  }

  @Override
  public boolean isTerminal(Channel channel) {
    return Libc.isTerminal(channel.ordinal()) != 0;
  }

  @Override
  public boolean hasPipedInput() {
    return Libc.hasPipedInput() != 0;
  }

  @Override
  public void tidyMemory() {
    Heap.tidy();
  }

  @Override
  public long clock() {
    return Libc.clock();
  }

  @Override
  public Kind kind(String path) {
    byte[] name = terminated(path);
    int ordinal = Libc.kind(Address.ofData(name));
    return Kind.values()[ordinal];
  }

  @Override
  public boolean isLink(String path) {
    byte[] name = terminated(path);
    return Libc.readLink(Address.ofData(name)) >= 0;
  }

  @Override
  public String readLink(String path) throws IOException {
    byte[] name = terminated(path);
    return text(checked(Libc.readLink(Address.ofData(name))));
  }

  @Override
  public String realPath(String path) throws IOException {
    byte[] name = terminated(path);
    return text(checked(Libc.realPath(Address.ofData(name))));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    byte[] name = terminated(folder);
    String joined = text(checked(Libc.list(Address.ofData(name))));
    List<String> names = new ArrayList<>();
    for (int start = 0; start < joined.length(); start = joined.indexOf('/', start) + 1) {
      names.add(joined.substring(start, joined.indexOf('/', start)));
    }
    return names;
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    byte[] name = terminated(path);
    return result(checked(Libc.read(Address.ofData(name), limit)));
  }

  @Override
  public byte[] readInput(int limit) throws IOException {
    return result(checked(Libc.readAll(0, limit)));
  }

  @Override
  public byte[] readSomeInput() throws IOException {
    return result(checked(Libc.readSome()));
  }

  @Override
  public long stamp(String path) {
    byte[] name = terminated(path);
    return Libc.stamp(Address.ofData(name));
  }

  @Override
  public void sleep(int millis) {
    Libc.sleep(millis);
  }

  @Override
  public void print(Channel channel, byte[] bytes) throws IOException {
    int descriptor = channel.ordinal();
    checked(Libc.writeAll(descriptor, Address.ofData(bytes), bytes.length));
  }

  @Override
  public boolean replace(String path, byte[] bytes, @Nullable Expected old, boolean syncs)
      throws IOException {
    byte[] name = terminated(path);
    byte[] content = old == null ? null : old.content();
    int length = content != null ? content.length : old == null ? Libc.ANY_FILE : Libc.NO_FILE;
    byte[] wanted = content == null ? bytes : content;
    return checked(
            Libc.replace(
                Address.ofData(name),
                Address.ofData(bytes),
                bytes.length,
                Address.ofData(wanted),
                length,
                syncs ? 1 : 0))
        == 0;
  }

  @Override
  public boolean isStandardOutput(String path) {
    byte[] name = terminated(path);
    return Libc.isStandardOutput(Address.ofData(name)) != 0;
  }

  @Override
  public void writeInto(String path, byte[] bytes) throws IOException {
    byte[] name = terminated(path);
    checked(Libc.writeInto(Address.ofData(name), Address.ofData(bytes), bytes.length));
  }

  @Override
  public void createFolder(String path) throws IOException {
    byte[] name = terminated(path);
    checked(Libc.createFolder(Address.ofData(name)));
  }

  @Override
  public void delete(String path) throws IOException {
    byte[] name = terminated(path);
    checked(Libc.delete(Address.ofData(name)));
  }

  @Override
  public boolean hasRedirectedFile() {
    return Libc.hasRedirectedFile() != 0;
  }

  @Override
  public boolean isWritable(String path) {
    byte[] name = terminated(path);
    return Libc.isWritable(Address.ofData(name)) != 0;
  }

  @Override
  public boolean isSameFile(String first, String second) {
    byte[] one = terminated(first);
    byte[] other = terminated(second);
    return Libc.isSameFile(Address.ofData(one), Address.ofData(other)) != 0;
  }

  @Override
  public byte @Nullable [] outputOf(List<String> command, List<String> environment, Channel stream)
      throws IOException {
    byte[] words = terminated(String.join("\0", command) + "\0" + String.join("\0", environment));
    int arguments = command.size();
    int variables = environment.size();
    int descriptor = stream.ordinal();
    int length = Libc.outputOf(Address.ofData(words), arguments, variables, descriptor);
    return length == Libc.PROGRAM_FAILED ? null : result(checked(length));
  }

  @Override
  public byte[] outputOfGroup(List<String> command, int millis, int limit) throws IOException {
    byte[] words = terminated(String.join("\0", command));
    int count = command.size();
    return result(checked(Libc.outputOfGroup(Address.ofData(words), count, millis, limit)));
  }
}
