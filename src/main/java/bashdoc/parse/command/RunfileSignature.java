package bashdoc.parse.command;

import bashdoc.model.Text;
import bashdoc.parse.doc.DocDraft;
import bashdoc.parse.doc.ParamDraft;
import bashdoc.parse.doc.ParamText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters of one Runfile function, from its signature and its {@code @arg} tags. */
final class RunfileSignature {
  private static final Set<String> TYPES =
      Set.copyOf(Text.words("string str integer int float number boolean bool object obj dict"));

  private final Map<String, ParamDraft> params = new LinkedHashMap<>();

  /** Adds a signature's parameters. Variants for several systems share those of one name. */
  void declare(List<String> parameters) {
    parameters.forEach(this::declareOne);
  }

  private void declareOne(String text) {
    String head = Text.before(text, "=");
    String name = Text.strip(Text.before(head, ":"), " .");
    if (name.isEmpty() || params.containsKey(name)) {
      return;
    }
    ParamDraft param = new ParamDraft();
    param.name = name;
    param.multiple = text.startsWith("...");
    param.type = head.contains(":") ? Text.trim(head.substring(head.indexOf(':') + 1)) : null;
    param.defaultValue =
        head.length() < text.length()
            ? ParamText.unquoted(Text.trim(text.substring(head.length() + 1)))
            : null;
    param.required = !param.multiple && param.defaultValue == null;
    params.put(name, param);
  }

  /**
   * Applies {@code @arg name [type] text}, and returns whether the name fits. A function with no
   * signature reads {@code $1} and so on, and its tags alone name them, as "name" or "1:name".
   */
  boolean describe(String text, boolean hasSignature) {
    String word = Text.firstWord(text);
    String name = word.substring(word.indexOf(':') + 1);
    if (!hasSignature && Text.isName(name, "-")) {
      declareOne(name);
    }
    ParamDraft param = params.get(name);
    if (param == null) {
      return false;
    }
    String rest = Text.afterFirstWord(text);
    if (TYPES.contains(Text.firstWord(rest))) {
      param.type = param.type == null ? Text.firstWord(rest) : param.type;
      rest = Text.afterFirstWord(rest);
    }
    param.description =
        param.description.equals(rest) ? rest : Text.paragraphs(param.description, rest);
    return true;
  }

  void addTo(DocDraft doc) {
    for (ParamDraft param : params.values()) {
      param.showAs(param.name);
      doc.args.add(param.build());
    }
  }
}
