package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a long text in pieces. It passes each on, or keeps them all in little space. */
public final class Pieces implements Document {
  /** Small enough to fill the gaps that the heap has after parsing. */
  private static final int PIECE_LENGTH = 6000;

  /** Packing takes time, which a short text would not repay. */
  private static final int MOST_UNPACKED = 300;

  /** Takes the text that comes next. After a cut it still holds the last character. */
  public final StringBuilder out = new StringBuilder();

  private final @Nullable Consumer<String> sink;
  private final Deque<String> unpacked = new ArrayDeque<>();
  private final Deque<Object> packed = new ArrayDeque<>();

  /** Keeps the text until it is written. */
  public Pieces() {
    sink = null;
  }

  /** Passes each piece on, but for the last, which waits for {@link #writeTo}. */
  public Pieces(Consumer<String> sink) {
    this.sink = sink;
  }

  /**
   * Marks a place where the text may be cut. It must follow a line end or a mark of punctuation.
   */
  public void mayCut() {
    if (out.length() < PIECE_LENGTH) {
      return;
    }
    char last = Text.lastChar(out);
    out.setLength(out.length() - 1);
    String piece = out.toString();
    out.setLength(0);
    out.append(last);
    if (sink != null) {
      sink.accept(piece);
    } else if (unpacked.size() < MOST_UNPACKED) {
      unpacked.add(piece);
    } else {
      packed.add(pack(piece));
    }
  }

  @Override
  public void writeTo(Consumer<String> target) {
    while (!unpacked.isEmpty()) {
      target.accept(unpacked.remove());
    }
    while (!packed.isEmpty()) {
      target.accept(unpack(packed.remove()));
    }
    target.accept(out.toString());
  }

  /** A byte for each character if that is enough, and else the text itself. */
  private static Object pack(String piece) {
    byte[] bytes = new byte[piece.length()];
    for (int i = 0; i < bytes.length; i++) {
      if (piece.charAt(i) > 0xff) {
        return piece;
      }
      bytes[i] = (byte) piece.charAt(i);
    }
    return bytes;
  }

  private static String unpack(Object piece) {
    if (!(piece instanceof byte[] bytes)) {
      return piece.toString();
    }
    char[] chars = new char[bytes.length];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) (bytes[i] & 0xff);
    }
    return new String(chars);
  }
}
