package bashdoc.render.markdown;

import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.render.page.PageOptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Visits a script's sections and listed functions in source order. */
final class SectionWalk {
  private SectionWalk() {}

  static void of(
      Script script,
      PageOptions options,
      Consumer<Section> onSection,
      Consumer<ShellFunction> onFunction) {
    Deque<Section> sections = new ArrayDeque<>(script.sections());
    for (ShellFunction function : script.functions()) {
      while (!sections.isEmpty() && sections.element().line() < function.line()) {
        onSection.accept(sections.remove());
      }
      if (options.lists(function)) {
        onFunction.accept(function);
      }
    }
    sections.forEach(onSection);
  }
}
