package bashdoc.render.json;

import bashdoc.render.page.Document;
import bashdoc.render.page.Pieces;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes indented JSON. */
public final class JsonWriter {
  private final Pieces pieces;
  private final StringBuilder out;
  private int depth;
  private boolean empty = true;
  private boolean afterName;

  public JsonWriter() {
    this(new Pieces());
  }

  JsonWriter(Pieces pieces) {
    this.pieces = pieces;
    out = pieces.out;
  }

  public JsonWriter name(String name) {
    separate();
    appendQuoted(out, name).append(": ");
    afterName = true;
    return this;
  }

  public JsonWriter value(@Nullable String text) {
    if (text == null) {
      return literal("null");
    }
    separate();
    appendQuoted(out, text);
    return this;
  }

  public JsonWriter put(String name, @Nullable String text) {
    return name(name).value(text);
  }

  public JsonWriter put(String name, int number) {
    return name(name).literal(String.valueOf(number));
  }

  public JsonWriter put(String name, boolean truth) {
    return name(name).literal(String.valueOf(truth));
  }

  /** Writes a value that is JSON already. */
  public JsonWriter literal(String json) {
    separate();
    out.append(json);
    return this;
  }

  public JsonWriter strings(String name, Collection<String> texts) {
    name(name).open('[');
    for (String text : texts) {
      value(text);
    }
    return close(']');
  }

  /** Writes a list of objects, whose fields the callback writes. */
  public <T> JsonWriter objects(String name, List<T> items, Consumer<T> fields) {
    name(name).open('[');
    for (T item : items) {
      open('{');
      fields.accept(item);
      close('}');
    }
    return close(']');
  }

  public JsonWriter object(String name) {
    return name(name).open('{');
  }

  public JsonWriter open(char bracket) {
    separate();
    out.append(bracket);
    depth++;
    empty = true;
    return this;
  }

  public JsonWriter close(char bracket) {
    depth--;
    if (!empty) {
      newLine();
    }
    out.append(bracket);
    empty = false;
    return this;
  }

  public Document document() {
    out.append('\n');
    return pieces;
  }

  private void separate() {
    if (!afterName && depth > 0) {
      out.append(empty ? "" : ",");
      newLine();
    }
    afterName = false;
    empty = false;
  }

  private void newLine() {
    pieces.mayCut();
    out.append('\n');
    for (int i = 0; i < depth; i++) {
      out.append("  ");
    }
  }

  /** A JSON string, which is a YAML and a JavaScript string too, and safe on a terminal. */
  public static String quoted(String text) {
    return appendQuoted(new StringBuilder(text.length() + 2), text).toString();
  }

  private static StringBuilder appendQuoted(StringBuilder quoted, String text) {
    quoted.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c == '\n' || c == '\t') {
        quoted.append(c == '\n' ? "\\n" : "\\t");
      } else if (c < ' ' || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e)) {
        quoted.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"');
  }
}
