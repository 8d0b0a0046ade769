package bashdoc.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces a file on the JVM, as {@link Host#replace} promises. */
final class JvmFileWriter {
  private static final Object WRITING = new Object();
  private static boolean stopping;

  // On SIGINT or SIGTERM the JVM waits for this hook, which waits for the write in progress.
  static {
    Runtime.getRuntime().addShutdownHook(new Thread(JvmFileWriter::stop));
  }

  private JvmFileWriter() {}

  private static void stop() {
    synchronized (WRITING) {
      stopping = true;
    }
  }

  static boolean replace(Path file, byte[] bytes, Host.@Nullable Expected expected, boolean syncs)
      throws IOException {
    synchronized (WRITING) {
      if (stopping) {
        throw new IOException("Interrupted");
      }
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      Map<String, Object> old =
          unix && Files.exists(file)
              ? Files.readAttributes(file, "unix:nlink,uid,gid,mode")
              : Map.of();
      Path draft = file.resolveSibling(".bashdoc-" + Long.toHexString(System.nanoTime()) + ".tmp");
      try {
        boolean drafted =
            (Integer) old.getOrDefault("nlink", 1) <= 1 && writeDraft(draft, bytes, old, syncs);
        if (expected != null && !holds(file, expected.content())) {
          return false;
        }
        if (drafted) {
          Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
          overwrite(file, bytes);
        }
        return true;
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Returns false if a new file cannot have the old one's owner. */
  private static boolean writeDraft(
      Path draft, byte[] bytes, Map<String, Object> old, boolean syncs) throws IOException {
    try (FileChannel out =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (!old.isEmpty() && !adopt(draft, old)) {
        return false;
      }
      write(out, bytes, 0, bytes.length);
      if (syncs) {
        out.force(true);
      }
      return true;
    }
  }

  /** The last step is a quick one, as reading a large file leaves time for another save. */
  private static boolean holds(Path file, byte @Nullable [] content) throws IOException {
    try {
      FileTime before = Files.getLastModifiedTime(file);
      return Arrays.equals(Files.readAllBytes(file), content)
          && before.equals(Files.getLastModifiedTime(file));
    } catch (NoSuchFileException missing) {
      return content == null;
    }
  }

  private static boolean adopt(Path draft, Map<String, Object> old) {
    try {
      for (String name : List.of("uid", "gid", "mode")) {
        if (!Files.getAttribute(draft, "unix:" + name).equals(old.get(name))) {
          Files.setAttribute(draft, "unix:" + name, old.get(name));
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The file grows first, so that a full disk is met before any old byte is touched. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
      long oldSize = out.size();
      int shared = (int) Math.min(oldSize, bytes.length);
      try {
        write(out, bytes, shared, bytes.length);
      } catch (IOException e) {
        out.truncate(oldSize);
        throw e;
      }
      write(out, bytes, 0, shared);
      out.truncate(bytes.length).force(true);
    }
  }

  private static void write(FileChannel out, byte[] bytes, int from, int to) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes, from, to - from);
    while (rest.hasRemaining()) {
      out.write(rest, rest.position());
    }
  }
}
