package bashdoc.pagecheck;

import bashdoc.index.CodeWords;
import bashdoc.model.Project;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.Spelling;
import bashdoc.model.Text;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a name that nothing defines can only have been one of the project's functions. */
final class Namespaces {
  private final Project project;
  private final Set<String> functions = new LinkedHashSet<>();
  private final Set<String> owned = new HashSet<>();
  private @Nullable CodeWords words;

  Namespaces(Project project) {
    this.project = project;
    for (Script script : project.scripts()) {
      String stem = Text.before(script.source().fileName(), ".").replace('-', '_');
      for (ShellFunction function : script.functions()) {
        functions.add(function.name());
        String namespace = namespaceOf(function.name());
        // Many projects share a prefix such as "assert_". One that names the file is its own.
        if (namespace.endsWith("::") || namespace.equals(stem + "_")) {
          owned.add(namespace);
        }
      }
    }
  }

  private static String namespaceOf(String name) {
    return name.contains("::")
        ? name.substring(0, name.indexOf("::") + 2)
        : name.substring(0, name.indexOf('_', 1) + 1);
  }

  boolean lacks(String name) {
    String namespace = namespaceOf(name);
    if (namespace.isEmpty()
        || name.endsWith(":")
        || namespace.equals(name)
        || functions.contains(name)
        || !Text.isName(name, ":-")) {
      return false;
    }
    boolean isOwn =
        owned.contains(namespace)
            || Spelling.near(name, functions, 1).stream()
                .anyMatch(near -> near.startsWith(namespace));
    if (isOwn && words == null) {
      words = new CodeWords(project.scripts());
    }
    return isOwn && words != null && !words.has(name) && !words.mayDefine(name);
  }

  String hint(String name) {
    return Spelling.hint(name, functions);
  }
}
