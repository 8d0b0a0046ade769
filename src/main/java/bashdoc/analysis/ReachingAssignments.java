package bashdoc.analysis;

import bashdoc.model.Limits;
import bashdoc.syntax.Node;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Statement;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * For each use of a variable, the last assignment that is sure to run before it. A function is
 * looked at where it is first called.
 */
final class ReachingAssignments {
  private final Outline outline;
  private final Map<Integer, Word> byUse = new HashMap<>();
  private final Map<String, Word> current = new HashMap<>();
  private final Set<Integer> entered = new HashSet<>();
  private final Set<Integer> inArms = new HashSet<>();

  /** What to put back when a branch ends, or a function with its locals. */
  private record Replaced(String name, @Nullable Word before, boolean isLocal) {}

  private final List<Replaced> replaced = new ArrayList<>();
  private final Consumer<Node> visitor = this::visit;
  private int depth;
  private int arms;

  ReachingAssignments(Outline outline) {
    this.outline = outline;
    visit(outline.root());
    for (Definition function : outline.definitions()) {
      int mark = replaced.size();
      enter(function);
      undo(mark, false);
    }
  }

  /** Takes a parameter, or the target of an assignment that appends. Null if none is sure. */
  @Nullable Word at(Node use) {
    return byUse.get(use.start());
  }

  /** Whether an assignment is one that an option or a verb makes. */
  boolean isInArm(Word assignment) {
    return inArms.contains(assignment.start());
  }

  private void visit(Node node) {
    if (node instanceof WordPart.Literal
        || (node instanceof Word word && word.isPlain())
        || node instanceof Statement.Function
        || depth > Limits.NESTING) {
      return;
    }
    depth++;
    int mark = replaced.size();
    if (node instanceof WordPart.Parameter parameter) {
      note(parameter, parameter.name());
    } else if (node instanceof WordPart.Target target) {
      note(target, target.name());
    }
    arms += node instanceof Statement.Arm ? 1 : 0;
    if (node instanceof SimpleCommand command) {
      run(command);
    } else if (node instanceof Statement.AndOr chain) {
      visit(chain.parts().get(0));
      int sure = replaced.size();
      chain.parts().subList(1, chain.parts().size()).forEach(visitor);
      undo(sure, false);
    } else {
      node.forEachChild(visitor);
    }
    arms -= node instanceof Statement.Arm ? 1 : 0;
    if (node instanceof Statement.Arm
        || node instanceof Statement.Branch
        || node instanceof Statement.While
        || node instanceof Statement.For
        || node instanceof Statement.Subshell
        || (node instanceof WordPart.Substitution substitution && !substitution.inSameShell())) {
      undo(mark, false);
    }
    depth--;
  }

  private void note(Node use, String name) {
    Word assignment = current.get(name);
    if (assignment != null) {
      byUse.put(use.start(), assignment);
    }
  }

  private void run(SimpleCommand command) {
    boolean assigns = command.assigns();
    for (int i = 0; i < command.words().size(); i++) {
      Word word = command.words().get(i);
      visit(word);
      WordPart.Target target = assigns ? word.target() : null;
      if (target != null) {
        replaced.add(
            new Replaced(
                target.name(), current.put(target.name(), word), command.name().equals("local")));
        if (arms > 0) {
          inArms.add(word.start());
        }
      }
    }
    command.redirections().forEach(visitor);
    Definition called = outline.function(command.name());
    if (called != null) {
      enter(called);
    }
  }

  private void enter(Definition function) {
    if (entered.add(function.key())) {
      int mark = replaced.size();
      int outerArms = arms;
      arms = 0;
      visit(function.node().body());
      arms = outerArms;
      undo(mark, true);
    }
  }

  private void undo(int mark, boolean onlyLocals) {
    for (int i = replaced.size() - 1; i >= mark; i--) {
      Replaced change = replaced.get(i);
      if (change.isLocal || !onlyLocals) {
        current.compute(change.name, (name, now) -> change.before);
      }
    }
    if (!onlyLocals && mark < replaced.size()) {
      replaced.subList(mark, replaced.size()).clear();
    }
  }
}
