package bashdoc.render.markdown;

import bashdoc.model.Script;
import bashdoc.model.Section;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PageOptions.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Visits a script's listed functions: first those in no section, and then each section's. */
final class SectionWalk {
  private SectionWalk() {}

  static void of(
      Script script,
      PageOptions options,
      Consumer<Section> onSection,
      Consumer<ShellFunction> onFunction) {
    Map<Integer, List<ShellFunction>> bySection = new HashMap<>();
    for (ShellFunction function : script.functions()) {
      Section section = options.showsOneName() ? null : function.section();
      if (options.lists(function)) {
        bySection
            .computeIfAbsent(section == null ? 0 : section.line(), unused -> new ArrayList<>())
            .add(function);
      }
    }
    if (options.has(Choice.BY_NAME)) {
      bySection
          .values()
          .forEach(group -> group.sort((one, two) -> Text.compareNames(one.name(), two.name())));
    }
    bySection.getOrDefault(0, List.of()).forEach(onFunction);
    for (Section section : script.sections()) {
      onSection.accept(section);
      bySection.getOrDefault(section.line(), List.of()).forEach(onFunction);
    }
  }
}
