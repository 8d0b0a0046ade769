package bashdoc.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;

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

  static void replace(Path file, byte[] bytes) throws IOException {
    synchronized (WRITING) {
      if (stopping) {
        throw new IOException("Interrupted");
      }
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      Map<String, Object> old =
          unix && Files.exists(file)
              ? Files.readAttributes(file, "unix:nlink,uid,gid,mode")
              : Map.of();
      if ((Integer) old.getOrDefault("nlink", 1) > 1 || !renameOver(file, bytes, old)) {
        overwrite(file, bytes);
      }
    }
  }

  /** Returns false, with nothing changed, if a new file cannot have the old one's owner. */
  private static boolean renameOver(Path file, byte[] bytes, Map<String, Object> old)
      throws IOException {
    Path draft = file.resolveSibling(".bashdoc-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (!old.isEmpty() && !adopt(draft, old)) {
          return false;
        }
        write(out, bytes, 0, bytes.length);
        out.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(draft);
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
