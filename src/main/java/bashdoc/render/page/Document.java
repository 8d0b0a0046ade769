package bashdoc.render.page;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A text that is handed over in pieces, so that nobody has to hold all of it. It is written once.
 */
public interface Document {
  void writeTo(Consumer<String> sink);

  static Document of(String text) {
    return sink -> sink.accept(text);
  }

  default String text() {
    StringBuilder text = new StringBuilder();
    writeTo(text::append);
    return text.toString();
  }

  /** The same pieces, each of them changed. */
  default Document map(UnaryOperator<String> change) {
    return sink -> writeTo(piece -> sink.accept(change.apply(piece)));
  }

  default Document followedBy(Document more) {
    return sink -> {
      writeTo(sink);
      more.writeTo(sink);
    };
  }
}
