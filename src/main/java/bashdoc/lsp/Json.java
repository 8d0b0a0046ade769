package bashdoc.lsp;

import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value from a message, which refuses to be taken for what it is not. Replies are maps and lists.
 */
record Json(@Nullable Object value, String name) {
  /** The parser calls itself for each level. */
  private static final int DEEPEST = 200;

  static Json parse(String text) {
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      i += c == '\\' ? 1 : 0;
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      if (depth > DEEPEST) {
        throw new Refusal(Refusal.PARSE_ERROR, "the message is nested too deeply");
      }
    }
    try {
      return new Json(JsonParser.any().from(text), "the message");
    } catch (JsonParserException | NumberFormatException e) {
      throw new Refusal(Refusal.PARSE_ERROR, "the message is no JSON: " + e.getMessage());
    }
  }

  /** What is absent has null for its value. */
  Json at(String field) {
    return new Json(value instanceof Map<?, ?> fields ? fields.get(field) : null, field);
  }

  boolean has(String field) {
    return value instanceof Map<?, ?> fields && fields.containsKey(field);
  }

  boolean isTrue() {
    return Boolean.TRUE.equals(value);
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw new Refusal(Refusal.INVALID_PARAMS, name + " must be a string");
  }

  int count() {
    if (value instanceof Number number && number.doubleValue() >= 0) {
      return (int) Math.min(number.doubleValue(), Integer.MAX_VALUE - 1);
    }
    throw new Refusal(Refusal.INVALID_PARAMS, name + " must be a number from 0 on");
  }

  /** None if it is no list. */
  List<Json> items() {
    List<Json> items = new ArrayList<>();
    if (value instanceof List<?> list) {
      list.forEach(item -> items.add(new Json(item, name)));
    }
    return items;
  }

  /** Takes names and values in turn, and leaves out the values that are null. */
  static Map<String, @Nullable Object> object(@Nullable Object... fields) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      if (fields[i + 1] != null) {
        object.put(String.valueOf(fields[i]), fields[i + 1]);
      }
    }
    return object;
  }

  static String text(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  private static void write(@Nullable Object value, StringBuilder out) {
    if (value instanceof Map<?, ?> fields) {
      out.append('{');
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        out.append(Text.lastChar(out) == '{' ? "" : ",")
            .append(JsonWriter.quoted(String.valueOf(field.getKey())))
            .append(':');
        write(field.getValue(), out);
      }
      out.append('}');
    } else if (value instanceof List<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out.append(Text.lastChar(out) == '[' ? "" : ","));
      }
      out.append(']');
    } else {
      out.append(value instanceof String text ? JsonWriter.quoted(text) : String.valueOf(value));
    }
  }
}
