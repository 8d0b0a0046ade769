package bashdoc.host;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The host that the jar runs on. */
public record JvmHost(
    String programName,
    List<String> arguments,
    String workingFolder,
    Map<String, String> variables,
    JvmStreams streams)
    implements Host {

  private interface FileAction<T> {
    T apply(Path path) throws IOException;
  }

  @Override
  public @Nullable String environment(String name) {
    return variables.get(name);
  }

  @Override
  public boolean isTerminal(Channel channel) {
    return streams
        .traits()
        .contains(
            switch (channel) {
              case IN -> "0";
              case OUT -> "1";
              case ERR -> "2";
            });
  }

  @Override
  public boolean hasPipedInput() {
    return streams.traits().contains("p");
  }

  @Override
  public boolean hasRedirectedFile() {
    return streams.isUnreadFile();
  }

  @Override
  public long clock() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public Kind kind(String path) {
    try {
      BasicFileAttributes found = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
      if (found.isDirectory()) {
        return Kind.FOLDER;
      }
      return found.isRegularFile() ? Kind.FILE : Kind.OTHER;
    } catch (IOException | InvalidPathException e) {
      return Kind.MISSING;
    }
  }

  @Override
  public boolean isLink(String path) {
    try {
      return Files.isSymbolicLink(Path.of(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  public boolean isWritable(String path) {
    try {
      Path file = Path.of(path);
      PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      return Files.isWritable(file)
          && (view == null
              || PosixFilePermissions.toString(view.readAttributes().permissions()).contains("w"));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  public boolean isSameFile(String first, String second) {
    try {
      return Files.isSameFile(Path.of(first), Path.of(second));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  public String readLink(String path) throws IOException {
    return on(path, Files::readSymbolicLink).toString();
  }

  @Override
  public String realPath(String path) throws IOException {
    return on(path, file -> file.toRealPath()).toString();
  }

  @Override
  public List<String> list(String folder) throws IOException {
    return on(
        folder,
        path -> {
          List<String> names = new ArrayList<>();
          try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
              names.add(String.valueOf(entry.getFileName()));
            }
          } catch (DirectoryIteratorException e) {
            throw e.getCause();
          }
          return names;
        });
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    return on(
        path,
        file -> {
          try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(limit);
          }
        });
  }

  @Override
  public byte[] readInput(int limit) throws IOException {
    // Unbuffered, some JDKs try to seek in standard input, which a pipe refuses.
    return new BufferedInputStream(streams.in()).readNBytes(limit);
  }

  @Override
  public byte[] readSomeInput() throws IOException {
    byte[] bytes = new byte[1 << 16];
    return Arrays.copyOf(bytes, Math.max(0, streams.in().read(bytes)));
  }

  @Override
  public long stamp(String path) {
    try {
      BasicFileAttributes found = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
      return 31 * (31 * found.lastModifiedTime().to(TimeUnit.NANOSECONDS) + found.size())
          + Objects.hashCode(found.fileKey());
    } catch (IOException | InvalidPathException e) {
      return 0;
    }
  }

  @Override
  public void sleep(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted", e);
    }
  }

  @Override
  public void print(Channel channel, byte[] bytes) throws IOException {
    (channel == Channel.OUT ? streams.out() : streams.err()).write(bytes);
  }

  @Override
  public boolean replace(String path, byte[] bytes, @Nullable Expected old, boolean syncs)
      throws IOException {
    return on(path, file -> JvmFileWriter.replace(file, bytes, old, syncs));
  }

  @Override
  public void writeInto(String path, byte[] bytes) throws IOException {
    on(path, file -> Files.write(file, bytes, StandardOpenOption.APPEND));
  }

  @Override
  public void createFolder(String path) throws IOException {
    on(path, folder -> Files.createDirectory(folder));
  }

  @Override
  public void delete(String path) throws IOException {
    on(path, Files::deleteIfExists);
  }

  @Override
  public byte @Nullable [] outputOf(List<String> command, List<String> environment, Channel stream)
      throws IOException {
    return JvmPrograms.outputOf(command, environment, stream);
  }

  @Override
  public boolean isStandardOutput(String path) {
    return streams.printsToFile() && isSameFile("/dev/stdout", path);
  }

  @Override
  public byte[] outputOfGroup(List<String> command, int millis, int limit) throws IOException {
    return JvmPrograms.outputOfGroup(command, variables, millis, limit);
  }

  /** Runs an action, and words its failure as the C library does for the native binary. */
  private static <T> T on(String path, FileAction<T> action) throws IOException {
    try {
      return action.apply(Path.of(path));
    } catch (InvalidPathException e) {
      throw new IOException(
          "Java cannot write this name in the current locale; set LC_ALL=C.UTF-8", e);
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    }
  }

  private static String reason(FileSystemException e) {
    if (e instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "File exists";
    }
    if (e instanceof NotDirectoryException) {
      return "Not a directory";
    }
    if (e instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    String reason = String.valueOf(e.getReason());
    int addition = reason.indexOf(" or unable to access");
    return addition < 0 ? reason : reason.substring(0, addition);
  }
}
