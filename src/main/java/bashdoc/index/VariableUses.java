package bashdoc.index;

import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.List;

/** The functions that say they set a variable, and those that say they read it. */
public record VariableUses(
    String name, List<Located<ShellFunction>> setters, List<Located<ShellFunction>> readers) {
  public VariableUses(String name) {
    this(name, new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a function, once however many of its tags name the variable. */
  public void add(Located<ShellFunction> function, boolean sets) {
    List<Located<ShellFunction>> users = sets ? setters : readers;
    Located<ShellFunction> last = users.isEmpty() ? null : Text.last(users);
    if (last == null
        || last.item().line() != function.item().line()
        || !last.item().name().equals(function.item().name())
        || !last.script().path().equals(function.script().path())) {
      users.add(function);
    }
  }
}
