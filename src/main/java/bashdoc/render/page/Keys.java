package bashdoc.render.page;

import bashdoc.index.Unit;
import bashdoc.model.Command;
import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import org.jspecify.annotations.Nullable;

/** The keys by which links name what they point to. */
public final class Keys {
  private Keys() {}

  public static String of(Script script) {
    return ofScript(script.path());
  }

  public static String ofScript(String path) {
    return "file " + path;
  }

  public static String of(Script script, ShellFunction function) {
    return "function " + script.path() + ":" + function.line() + " " + function.name();
  }

  public static String of(Script script, Variable variable) {
    return "variable " + script.path() + ":" + variable.line() + " " + variable.name();
  }

  public static String of(Script script, Section section) {
    return "section " + script.path() + ":" + section.line();
  }

  public static String of(Command command, String fullName) {
    return "command " + command.file() + ":" + command.line() + " " + fullName;
  }

  /** A variable that functions name and no script documents. */
  static String undeclared(String name) {
    return "variable " + name;
  }

  public static String kindOf(String key) {
    return Text.firstWord(key);
  }

  public static String of(Unit unit) {
    return unit.function == null ? of(unit.script) : of(unit.script, unit.function);
  }

  /** The path in the key of a script, or null for any other key. */
  public static @Nullable String pathIn(String key) {
    return kindOf(key).equals("file") ? key.substring("file ".length()) : null;
  }
}
