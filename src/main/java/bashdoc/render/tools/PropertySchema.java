package bashdoc.render.tools;

import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;

/** The JSON schema of one parameter of a tool. */
record PropertySchema(Param param, Dialect dialect, boolean mcp) {
  void writeTo(JsonWriter json) {
    boolean array = param.hasSeveralValues();
    String type = type(array);
    json.put("type", array ? "array" : type);
    if (array) {
      json.object("items").put("type", type);
    }
    if (!param.choices().isEmpty()) {
      json.name("enum").open('[');
      for (String choice : new LinkedHashSet<>(param.choices())) {
        json.literal(type.equals("string") ? JsonWriter.quoted(choice) : choice);
      }
      json.close(']');
    }
    if (array) {
      json.close('}');
    }
    if (mcp && array && !param.multiple() && !param.hasOpenCount()) {
      json.put("minItems", param.valueCount()).put("maxItems", param.valueCount());
    }
    if (!param.description().isEmpty()) {
      json.put("description", param.description());
    }
  }

  /** A choice that the declared type cannot hold as it is spelt makes all of them strings. */
  private String type(boolean array) {
    // llm-functions passes every item of a list as a string.
    String type = param.flag() ? "boolean" : array && !mcp ? "string" : declaredType();
    for (String choice : param.choices()) {
      boolean fits =
          switch (type) {
            case "integer" -> isInteger(choice);
            case "number" -> isNumber(choice);
            case "boolean" -> choice.equals("true") || choice.equals("false");
            default -> false;
          };
      type = fits ? type : "string";
    }
    return type;
  }

  /** Values of different types share only the type of all shell words. */
  private String declaredType() {
    List<String> words = Text.tokens(param.type() == null ? "" : param.type(), " *+?");
    String first = words.isEmpty() ? "" : words.get(0);
    if (dialect == Dialect.ARGC) {
      boolean alike = Collections.frequency(words, first) == words.size();
      return alike && first.equals("INT")
          ? "integer"
          : alike && first.equals("NUM") ? "number" : "string";
    }
    return switch (first) {
      case "INT", "int", "integer", "Int" -> "integer";
      case "NUM", "float", "number" -> "number";
      case "bool", "boolean" -> "boolean";
      case "object", "obj", "dict" -> "object";
      default -> "string";
    };
  }

  private static boolean isInteger(String text) {
    String digits = text.startsWith("-") ? text.substring(1) : text;
    return !digits.isEmpty()
        && Text.skipDigits(digits, 0) == digits.length()
        && (digits.charAt(0) != '0' || digits.length() == 1);
  }

  private static boolean isNumber(String text) {
    int dot = text.indexOf('.');
    return dot < 0
        ? isInteger(text)
        : isInteger(text.substring(0, dot))
            && dot + 1 < text.length()
            && Text.skipDigits(text, dot + 1) == text.length();
  }
}
