package bashdoc.compare;

import bashdoc.compare.Change.Kind;
import bashdoc.index.Located;
import bashdoc.model.Param;
import bashdoc.model.Positional;
import bashdoc.model.ShellFunction;
import bashdoc.model.TakenOption;
import bashdoc.model.Text;
import bashdoc.model.Variable;
import java.util.List;

/** What has become of the functions and variables of libraries. */
record FunctionChanges(Version old, Version now, List<Change> changes) {
  private static final String FUNCTION = "function";

  void find() {
    old.listed.forEach(
        (name, before) -> {
          Located<ShellFunction> after = now.listed.getOrDefault(name, now.defined.get(name));
          if (after != null) {
            compare(before, after);
          } else if (!now.aliases.contains(name)) {
            boolean isUnsure = now.words.mayDefine(name);
            changes.add(
                Change.of(
                    isUnsure ? Kind.UNSURE : Kind.BREAKING,
                    FUNCTION,
                    name,
                    before.script().path(),
                    isUnsure
                        ? "has no definition, but eval or a helper may still make one"
                        : "is gone"));
          }
        });
    now.listed.forEach(
        (name, after) -> {
          if (!old.defined.containsKey(name) && !old.aliases.contains(name)) {
            changes.add(Change.of(Kind.ADDED, FUNCTION, name, after.script().path(), "is new"));
          }
        });
    old.variables.forEach(this::compareVariable);
    now.variables.forEach(
        (name, after) -> {
          if (!old.words.has(name) && !old.variables.containsKey(name)) {
            changes.add(Change.of(Kind.ADDED, "setting", name, after.script().path(), "is new"));
          }
        });
  }

  private void compare(Located<ShellFunction> before, Located<ShellFunction> after) {
    String name = after.item().name();
    String file = after.script().path();
    Comparison.noteDeprecation(
        before.item().doc(), after.item().doc(), FUNCTION, name, file, changes);
    String body = bodyOf(after);
    if (!old.definesOnce(name) || !now.definesOnce(name) || body.equals(bodyOf(before))) {
      return;
    }
    compareArguments(before.item(), after.item(), file, body);
    List<TakenOption> options = after.item().facts().arguments().options();
    for (TakenOption option : before.item().facts().arguments().options()) {
      for (String spelling : option.names()) {
        boolean wasListed =
            before.item().doc().options().stream()
                .anyMatch(each -> each.names().contains(spelling));
        if (wasListed
            && !body.contains(spelling)
            && options.stream().noneMatch(each -> each.names().contains(spelling))) {
          // With no parser of its own, it may hand its options to a helper.
          changes.add(
              Change.of(
                  options.isEmpty() ? Kind.UNSURE : Kind.BREAKING,
                  "option",
                  name + " " + spelling,
                  file,
                  "is gone"));
        }
      }
    }
  }

  private static String bodyOf(Located<ShellFunction> function) {
    return Version.withoutComments(
        function.script().source().lines(function.item().line(), function.item().endLine()));
  }

  /** Docs may catch up with the code, so the code must show each change too. */
  private void compareArguments(
      ShellFunction before, ShellFunction after, String file, String body) {
    List<Positional> had = before.facts().arguments().positionals();
    List<Positional> has = after.facts().arguments().positionals();
    for (int i = 0; i < has.size() && !has.get(i).isRest(); i++) {
      Positional was = i < had.size() ? had.get(i) : null;
      String name = after.name() + " $" + (i + 1);
      boolean wasUnread =
          was == null
              && had.stream().noneMatch(Positional::isRest)
              && Comparison.neverReads(before.facts(), i + 1);
      // An empty default may only serve "set -u".
      boolean wasOptional =
          was != null && was.optional() && (!was.fallback().isEmpty() || !isRequired(before, i));
      if (!has.get(i).optional()
          && (isRequired(after, i) || body.contains("${" + (i + 1) + ":?"))
          && ((wasUnread && !isRequired(before, i)) || wasOptional)) {
        changes.add(Change.of(Kind.BREAKING, "argument", name, file, "is now required"));
      } else if (was != null && was.name().equals(has.get(i).name())) {
        Comparison.noteDefault(
            was.fallback(), has.get(i).fallback(), "argument", name, file, changes);
      }
    }
  }

  private static boolean isRequired(ShellFunction function, int index) {
    List<Param> args = function.doc().args();
    for (int i = 0; i < args.size(); i++) {
      if ((args.get(i).number() > 0 ? args.get(i).number() - 1 : i) == index) {
        return args.get(i).required()
            && !Text.lower(args.get(i).description()).contains("optional");
      }
    }
    return false;
  }

  private void compareVariable(String name, Located<Variable> before) {
    Located<Variable> after = now.variables.get(name);
    if (after == null) {
      if (!now.words.has(name) && old.uses(name)) {
        changes.add(Change.of(Kind.BREAKING, "setting", name, before.script().path(), "is gone"));
      }
      return;
    }
    String file = after.script().path();
    Comparison.noteDeprecation(
        before.item().doc(), after.item().doc(), "setting", name, file, changes);
    Variable.Setting was = before.item().setting();
    Variable.Setting is = after.item().setting();
    // Several scripts may each have a default of their own.
    if (was != null && is != null && file.equals(before.script().path())) {
      Comparison.noteDefault(was.defaultValue(), is.defaultValue(), "setting", name, file, changes);
    }
  }
}
