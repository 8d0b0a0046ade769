package bashdoc.analysis;

import bashdoc.syntax.Heredoc;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every assignment of a script, by the name of its variable. */
public final class Assignments {
  private final Map<String, List<Word>> byName = new HashMap<>();
  private final Map<String, Word> heredocs = new HashMap<>();
  private final Set<String> filled = new HashSet<>();

  Assignments(Node root) {
    root.walk(
        node -> {
          if (node instanceof SimpleCommand command) {
            note(command);
          } else if (node instanceof Statement.For loop) {
            loop.variables().forEach(variable -> filled.add(variable.written()));
          }
          return !(node instanceof Word);
        });
  }

  private void note(SimpleCommand command) {
    boolean assigns = command.assigns();
    for (int i = 0; i < command.words().size(); i++) {
      Word word = command.words().get(i);
      WordPart.Target target = assigns ? word.target() : null;
      WordPart.Parameter parameter = word.parameter();
      if (target != null || (parameter != null && parameter.assignsDefault())) {
        byName
            .computeIfAbsent(
                target != null ? target.name() : parameter == null ? "" : parameter.name(),
                unused -> new ArrayList<>(1))
            .add(word);
      }
    }
    for (Word name : Words.filledBy(command)) {
      Heredoc heredoc =
          command.redirections().isEmpty() ? null : command.redirections().get(0).heredoc();
      if (heredoc == null) {
        filled.add(name.written());
      } else {
        heredocs.put(name.written(), heredoc.body());
      }
    }
  }

  /** The words that assign a variable, in source order. */
  public List<Word> of(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The heredoc that {@code read} puts into a variable, or null. */
  @Nullable Word heredocOf(String name) {
    return heredocs.get(name);
  }

  /** Whether a loop or {@code read} gives it values. */
  boolean isFilled(String name) {
    return filled.contains(name);
  }

  /** The literal keys of an associative array, each with its value. */
  public Map<String, Word> table(String name) {
    Map<String, Word> entries = new LinkedHashMap<>();
    for (Word assignment : of(name)) {
      List<Word> elements =
          assignment.value().onlyPart() instanceof WordPart.ArrayValue array
              ? array.elements()
              : List.of(assignment);
      for (Word element : elements) {
        WordPart.Target target = element.target();
        Word subscript = target == null ? null : target.subscript();
        String key = subscript == null ? null : subscript.literal();
        if (key != null) {
          entries.put(key, element.value());
        }
      }
    }
    return entries;
  }
}
