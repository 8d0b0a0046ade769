package bashdoc.lsp;

import bashdoc.host.Host;
import bashdoc.host.Utf8;
import bashdoc.model.Limits;
import bashdoc.model.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes messages, each behind a header that gives its length. */
final class Connection {
  /** The largest script that is read, with room for JSON's escapes. */
  private static final int MOST_BYTES = Limits.FILE_BYTES + Limits.FILE_BYTES / 2;

  private static final int LONGEST_HEADER_LINE = 256;
  private static final String LENGTH = "content-length:";

  private final Host host;
  private byte[] buffer = new byte[0];
  private int next;

  /** After a bad header, all up to the next good one is passed over without a further error. */
  private boolean isLost;

  Connection(Host host) {
    this.host = host;
  }

  /** The next message, or null at the end of the input. */
  @Nullable String read() throws IOException {
    String length = null;
    boolean hasHeader = false;
    for (String line = readLine(); line != null; line = readLine()) {
      int at = Text.lower(line).lastIndexOf(LENGTH);
      length = at < 0 ? length : Text.trim(line.substring(at + LENGTH.length()));
      if (line.isEmpty() && (length != null || (hasHeader && !isLost))) {
        return readBody(length == null ? "" : length);
      }
      hasHeader |= !line.isEmpty();
    }
    return null;
  }

  private @Nullable String readBody(String length) throws IOException {
    int size = Text.number(length);
    isLost = size < 0 || size > MOST_BYTES;
    if (isLost) {
      throw !length.isEmpty() && Text.skipDigits(length, 0) == length.length()
          ? new Refusal(
              Refusal.INVALID_REQUEST,
              "the message is larger than the limit of " + (MOST_BYTES >> 20) + " MiB")
          : new Refusal(Refusal.PARSE_ERROR, "the header has no valid Content-Length");
    }
    byte[] body = new byte[size];
    int done = 0;
    while (done < size && hasByte()) {
      int count = Math.min(size - done, buffer.length - next);
      System.arraycopy(buffer, next, body, done, count);
      next += count;
      done += count;
    }
    return done < size ? null : Utf8.decode(body);
  }

  /**
   * Of a long line it keeps only the end, where a header may follow a body that was passed over.
   */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    while (hasByte()) {
      char c = (char) (buffer[next++] & 0xff);
      if (c == '\n') {
        return Text.stripEnd(line.toString(), "\r");
      }
      if (line.append(c).length() > 2 * LONGEST_HEADER_LINE) {
        line.delete(0, LONGEST_HEADER_LINE);
      }
    }
    return null;
  }

  private boolean hasByte() throws IOException {
    if (next == buffer.length) {
      buffer = host.readSomeInput();
      next = 0;
    }
    return buffer.length > 0;
  }

  /** Whether more has arrived already, so that work on the last message may be out of date. */
  boolean hasMore() {
    return next < buffer.length;
  }

  void write(Map<String, @Nullable Object> message) throws IOException {
    message.put("jsonrpc", "2.0");
    byte[] body = Utf8.encode(Json.text(message));
    byte[] header = Utf8.encode("Content-Length: " + body.length + "\r\n\r\n");
    byte[] whole = Arrays.copyOf(header, header.length + body.length);
    System.arraycopy(body, 0, whole, header.length, body.length);
    host.print(Host.Channel.OUT, whole);
  }
}
