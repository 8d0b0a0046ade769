package bashdoc.render.tools;

import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.UniqueNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Commands as function declarations for LLMs: llm-functions' list, or MCP's tools/list result. */
public final class ToolDeclarations {
  private final JsonWriter json = new JsonWriter();
  private final UniqueNames names = new UniqueNames('_');
  private final boolean mcp;

  private ToolDeclarations(boolean mcp) {
    this.mcp = mcp;
  }

  public static List<String> of(Project project, PageOptions options, boolean mcp) {
    ToolDeclarations tools = new ToolDeclarations(mcp);
    if (mcp) {
      tools.json.open('{').name("tools");
    }
    tools.json.open('[');
    for (Command program : project.commands()) {
      if (program.subcommands().isEmpty()) {
        tools.declare(program, program.name(), List.of());
      } else {
        tools.declareBelow(program, "", List.of(), options.shownAncestors() - 1);
      }
    }
    tools.json.close(']');
    return (mcp ? tools.json.close('}') : tools.json).text();
  }

  /** Declares the commands below one, but for the levels that only lead to what --show named. */
  private void declareBelow(Command parent, String prefix, List<Param> inherited, int passed) {
    List<Param> shared = new ArrayList<>(inherited);
    if (parent.sharesOptions()) {
      shared.addAll(parent.doc().options());
    }
    for (Command command : parent.subcommands()) {
      if (!command.name().startsWith("_")) {
        if (passed <= 0) {
          declare(command, prefix + command.name(), shared);
        }
        declareBelow(command, prefix + command.name() + "_", shared, passed - 1);
      }
    }
  }

  private void declare(Command command, String name, List<Param> inherited) {
    if (command.doc().description().isEmpty()) {
      return;
    }
    // Clients refuse a list in which two tools have one name.
    String unique = names.claim(identifier(name));
    Map<String, Param> params = new LinkedHashMap<>();
    // llm-functions passes each property to an argc script as an option.
    List<Param> args = !mcp && command.dialect() == Dialect.ARGC ? List.of() : command.doc().args();
    for (List<Param> group : List.of(command.doc().options(), inherited, args)) {
      for (Param param : group) {
        boolean builtIn =
            param.flag() && (param.name().equals("help") || param.name().equals("version"));
        if (!builtIn) {
          params.putIfAbsent(propertyName(param), param);
        }
      }
    }
    json.open('{').put("name", unique).put("description", command.doc().description());
    json.object(mcp ? "inputSchema" : "parameters").put("type", "object").object("properties");
    List<String> required = new ArrayList<>();
    params.forEach(
        (property, param) -> {
          writeProperty(property, param);
          if (param.required()) {
            required.add(property);
          }
        });
    json.close('}').strings("required", required).close('}').close('}');
  }

  private static String propertyName(Param param) {
    if (param.label() != null) {
      return identifier(param.label());
    }
    return param.number() >= 0
        ? "arg" + param.number()
        : param.name().startsWith("$") ? "args" : identifier(param.name());
  }

  private static String identifier(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Text.isWordChar(chars[i]) ? chars[i] : '_';
    }
    return new String(chars);
  }

  private void writeProperty(String name, Param param) {
    boolean array = param.multiple() && !param.flag();
    String type = param.flag() ? "boolean" : schemaType(param.type());
    json.object(name).put("type", array ? "array" : type);
    // llm-functions passes every item of a list as a string.
    if (array) {
      json.object("items").put("type", mcp ? type : "string");
    }
    if (!param.choices().isEmpty()) {
      writeChoices(param.choices(), array && !mcp ? "string" : type);
    }
    if (array) {
      json.close('}');
    }
    if (!param.description().isEmpty()) {
      json.put("description", param.description());
    }
    json.close('}');
  }

  private void writeChoices(List<String> choices, String type) {
    json.name("enum").open('[');
    for (String choice : choices) {
      boolean number =
          (type.equals("integer") || type.equals("number")) && Text.number(choice) >= 0;
      if (number) {
        json.literal(String.valueOf(Text.number(choice)));
      } else {
        json.value(choice);
      }
    }
    json.close(']');
  }

  private static String schemaType(@Nullable String type) {
    return switch (type == null ? "" : Text.firstWord(type)) {
      case "INT", "int", "integer", "Int" -> "integer";
      case "NUM", "float", "number" -> "number";
      case "bool", "boolean" -> "boolean";
      case "object", "obj", "dict" -> "object";
      default -> "string";
    };
  }
}
