package bashdoc.parse.infer;

import bashdoc.model.Param;
import bashdoc.parse.doc.DocDraft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The options found for one command. Spellings that meet in one arm are one option. */
final class OptionSet {
  private final List<Found> all = new ArrayList<>();
  private final Map<String, Found> byName = new HashMap<>();

  private final Set<String> joined = new HashSet<>();
  private final Set<String> spaced = new HashSet<>();

  private static final class Found {
    final Set<String> names = new LinkedHashSet<>();
    boolean takesValue;
    String remark = "";
  }

  void add(Choice choice, boolean takesValue, String remark) {
    add(choice.options(), takesValue, remark);
    if (!choice.joinsValue()) {
      spaced.addAll(choice.options());
    } else {
      joined.addAll(choice.options());
    }
  }

  /** Adds an option, with the comment beside its code or "". */
  void add(List<String> names, boolean takesValue, String remark) {
    if (names.isEmpty()) {
      return;
    }
    Found option = null;
    for (String name : names) {
      option = option == null ? byName.get(name) : option;
    }
    if (option == null) {
      option = new Found();
      all.add(option);
    }
    for (String name : names) {
      if (byName.putIfAbsent(name, option) == null) {
        option.names.add(name);
      }
    }
    option.takesValue |= takesValue;
    option.remark = option.remark.isEmpty() ? remark : option.remark;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** Adds the options that the doc does not have yet. */
  void addTo(DocDraft doc, UsageText usage) {
    Set<String> documented = new HashSet<>();
    for (Param option : doc.options) {
      documented.addAll(option.names());
    }
    for (Found found : all) {
      if (Collections.disjoint(found.names, documented)) {
        doc.options.add(toParam(found, usage));
      }
    }
  }

  private Param toParam(Found found, UsageText usage) {
    Param.Builder option = new Param.Builder();
    option.spell(new ArrayList<>(found.names));
    String value = "";
    for (String name : found.names) {
      value = value.isEmpty() ? usage.valueOf(name) : value;
      option.description = option.description.isEmpty() ? usage.describe(name) : option.description;
    }
    option.description = option.description.isEmpty() ? found.remark : option.description;
    option.flag = !found.takesValue;
    option.synopsis =
        String.join(", ", found.names)
            + (option.flag
                ? ""
                : (joined.containsAll(found.names) && Collections.disjoint(spaced, found.names)
                        ? "=<"
                        : " <")
                    + (value.isEmpty() ? "value" : value)
                    + ">");
    return option.build();
  }
}
