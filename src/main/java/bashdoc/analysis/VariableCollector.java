package bashdoc.analysis;

import bashdoc.model.Range;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what one body does with variables. */
final class VariableCollector {
  /** Whether a nameref or a computed name is assigned. */
  boolean assignsByName;

  private final Function<Node, Range> rangeOf;
  private final boolean inFunction;
  private final Map<String, Use> reads = new LinkedHashMap<>();
  private final Map<String, Use> assigns = new LinkedHashMap<>();
  private final Set<String> locals = new HashSet<>();
  private final Set<String> ownInSubshell = new HashSet<>();
  private final Set<String> mayAssign = new HashSet<>();

  VariableCollector(Function<Node, Range> rangeOf, boolean inFunction) {
    this.rangeOf = rangeOf;
    this.inFunction = inFunction;
  }

  void read(String name, Node place) {
    if (Text.isIdentifier(name) && !locals.contains(name) && !reads.containsKey(name)) {
      reads.put(name, new Use(name, rangeOf.apply(place)));
    }
  }

  /** What a subshell assigns is lost when it ends, so there it is as good as a local. */
  void assign(@Nullable String name, Node place, boolean inSubshell) {
    if (name == null) {
      assignsByName = true;
    } else if (inSubshell || locals.contains(name)) {
      mayAssign.add(name);
      ownInSubshell.add(name);
    } else if (Text.isIdentifier(name) && !assigns.containsKey(name)) {
      assigns.put(name, new Use(name, rangeOf.apply(place)));
    }
  }

  /** In {@code ${| ...; }}, REPLY is only the result. */
  void note(SimpleCommand command, boolean inSubshell, boolean inSubstitution) {
    for (int i = 0; i < command.nameIndex(); i++) {
      Word word = command.words().get(i);
      WordPart.Target target = word.target();
      if (target != null && command.nameWord() == null) {
        assign(
            target.name(), target, inSubshell || (inSubstitution && target.name().equals("REPLY")));
      } else if (target != null) {
        mayAssign.add(target.name());
      }
    }
    if (command.isDeclaration()) {
      noteDeclaration(command, inSubshell);
      return;
    }
    for (Word name : Words.filledBy(command)) {
      assign(Words.declaredName(name), name, inSubshell);
    }
    String name = command.name();
    for (Word argument : command.arguments()) {
      String text = Words.fixedText(argument);
      if (name.equals("let") && Text.hasAny(text, "=+-")) {
        assign(Text.before(text, "=+-*/ ["), argument, inSubshell);
      }
      noteNames(text, name.equals("echo") || name.equals("printf") || text.contains(" "));
    }
  }

  private void noteDeclaration(SimpleCommand command, boolean inSubshell) {
    String name = command.name();
    if (Words.hasOption(command, 'f')
        || Words.hasOption(command, 'F')
        || Words.hasOption(command, 'p')) {
      return;
    }
    assignsByName |= Words.hasOption(command, 'n') && !name.equals("export");
    boolean local =
        inFunction
            && !name.equals("export")
            && !name.equals("readonly")
            && !Words.hasOption(command, 'g');
    for (Word word : Words.operands(command.arguments(), "")) {
      String declared = Words.declaredName(word);
      if (declared != null && local) {
        locals.add(declared);
      }
      if (declared == null
          || word.target() != null
          || Words.leadingText(word).length() > declared.length()) {
        assign(declared, word, inSubshell);
      } else {
        mayAssign.add(declared);
      }
    }
  }

  /**
   * A function may assign a name that it is handed. Text holds code for eval only where a name
   * stands before an equals sign.
   */
  private void noteNames(String text, boolean isText) {
    int start = 0;
    while (start < text.length()) {
      int end = Text.skipWord(text, start);
      boolean assigned =
          Text.isOneOf(Text.at(text, end), "=[")
              || text.startsWith("+=", end)
              || text.startsWith("++", end);
      if (end > start
          && !Text.isDigit(text.charAt(start))
          && Text.at(text, start - 1) != '$'
          && (!isText || assigned)) {
        mayAssign.add(text.substring(start, end));
      }
      start = end + 1;
    }
  }

  List<Use> reads() {
    List<Use> globals = new ArrayList<>(reads.values());
    globals.removeIf(read -> ownInSubshell.contains(read.name()) && !locals.contains(read.name()));
    return globals;
  }

  List<Use> assigns() {
    return new ArrayList<>(assigns.values());
  }

  Set<String> mayAssign() {
    return mayAssign;
  }

  Set<String> locals() {
    return locals;
  }
}
