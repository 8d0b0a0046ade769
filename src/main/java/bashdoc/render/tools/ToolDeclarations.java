package bashdoc.render.tools;

import bashdoc.model.Command;
import bashdoc.model.Dialect;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.Text;
import bashdoc.render.json.JsonWriter;
import bashdoc.render.page.Document;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PageOptions.Choice;
import bashdoc.render.page.UniqueNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Commands as function declarations for LLMs: llm-functions' list, or MCP's tools/list result. */
public final class ToolDeclarations {
  /** Clients refuse a list with a longer name in it. */
  private static final int LONGEST_NAME = 64;

  private final JsonWriter json = new JsonWriter();
  private final UniqueNames names = new UniqueNames('_');
  private final PageOptions options;
  private final boolean mcp;

  private ToolDeclarations(PageOptions options, boolean mcp) {
    this.options = options;
    this.mcp = mcp;
  }

  public static Document of(Project project, PageOptions options, boolean mcp) {
    ToolDeclarations tools = new ToolDeclarations(options, mcp);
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
    return (mcp ? tools.json.close('}') : tools.json).document();
  }

  /** Declares the commands below one, but for the levels that only lead to what --show named. */
  private void declareBelow(Command parent, String prefix, List<Param> inherited, int passed) {
    List<Param> shared = new ArrayList<>(inherited);
    if (parent.sharesOptions()) {
      shared.addAll(0, parent.doc().options());
    }
    for (Command command : parent.subcommands()) {
      // In a Runfile, only @desc decides.
      if (!command.name().startsWith("_") || command.dialect() == Dialect.RUNFILE) {
        if (passed <= 0) {
          declare(command, prefix + command.name(), shared);
        }
        String joint = options.has(Choice.TOOLS_NAMED_AS_RUN) ? "__" : "_";
        declareBelow(command, prefix + command.name() + joint, shared, passed - 1);
      }
    }
  }

  private void declare(Command command, String name, List<Param> inherited) {
    if (command.toolDescription().isEmpty()) {
      return;
    }
    String wanted = identifier(name);
    String unique = names.claim(wanted);
    if (!unique.equals(wanted)) {
      warn(
          command,
          "another tool is named " + wanted + ", so this one is " + unique + "; rename one");
    }
    checkLength(command, unique);
    json.open('{').put("name", unique).put("description", command.toolDescription());
    json.object(mcp ? "inputSchema" : "parameters").put("type", "object").object("properties");
    List<String> required = new ArrayList<>();
    properties(command, inherited)
        .forEach(
            (property, param) -> {
              checkLength(command, property);
              new PropertySchema(param, command.dialect(), mcp).writeTo(json.object(property));
              json.close('}');
              if (param.required()) {
                required.add(property);
              }
            });
    json.close('}').strings("required", required).close('}').close('}');
  }

  private Map<String, Param> properties(Command command, List<Param> inherited) {
    Map<String, Param> properties = new LinkedHashMap<>();
    // llm-functions passes each property to an argc script as an option.
    List<Param> args = !mcp && command.dialect() == Dialect.ARGC ? List.of() : command.doc().args();
    for (List<Param> group : List.of(command.doc().options(), inherited, args)) {
      for (Param param : group) {
        boolean builtIn =
            param.flag() && (param.name().equals("help") || param.name().equals("version"));
        Param first = builtIn ? null : properties.putIfAbsent(propertyName(param), param);
        // A command may declare anew an option that it inherits.
        if (first != null && Collections.disjoint(first.names(), param.names())) {
          warn(
              command,
              first.synopsis()
                  + " and "
                  + param.synopsis()
                  + " would both be the property "
                  + propertyName(param)
                  + ", so the second is left out; rename one");
        }
      }
    }
    return properties;
  }

  private void checkLength(Command command, String name) {
    if (name.length() > LONGEST_NAME) {
      warn(
          command,
          Text.abbreviate(name)
              + " has "
              + name.length()
              + " characters, and clients take 64 at most; shorten it");
    }
  }

  private void warn(Command command, String cause) {
    options.backdrop().flaws.report(command.file(), Math.max(1, command.line()), cause);
  }

  private String propertyName(Param param) {
    if (param.label() != null) {
      return identifier(param.label());
    }
    return param.number() >= 0
        ? "arg" + param.number()
        : param.name().startsWith("$") ? "args" : identifier(param.name());
  }

  private String identifier(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      boolean kept =
          Text.isWordChar(chars[i]) || (chars[i] == '-' && options.has(Choice.TOOLS_NAMED_AS_RUN));
      chars[i] = kept ? chars[i] : '_';
    }
    return new String(chars);
  }
}
