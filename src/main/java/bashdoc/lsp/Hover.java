package bashdoc.lsp;

import bashdoc.analysis.Words;
import bashdoc.index.Located;
import bashdoc.index.Selection;
import bashdoc.model.Param;
import bashdoc.model.Project;
import bashdoc.model.ShellFunction;
import bashdoc.model.Text;
import bashdoc.model.Use;
import bashdoc.model.Variable;
import bashdoc.render.help.HelpText;
import bashdoc.render.markdown.MarkdownPages;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what the docs say of the name at the cursor. */
record Hover(Lookup lookup, Workspace workspace, Client client) {
  @Nullable Object answer() {
    Use name = lookup.name();
    if (name == null) {
      return null;
    }
    List<Located<ShellFunction>> functions = lookup.functions();
    Located<Variable> variable = lookup.variable();
    Param parameter = lookup.parameter();
    String text =
        !functions.isEmpty()
            ? entryOf(functions.get(0))
            : variable != null
                ? describe(variable.item())
                : parameter != null ? describe(parameter) : describeOption();
    String kind = !functions.isEmpty() && client.prefersMarkdown() ? "markdown" : "plaintext";
    return text.isEmpty()
        ? null
        : Json.object(
            "contents",
            Json.object("kind", kind, "value", text),
            "range",
            Buffers.range(name.range()));
  }

  /** What the called function says of the option at the cursor, or "". */
  private String describeOption() {
    Spot spot = lookup.spot();
    ShellFunction called = lookup.names().calledAt(spot);
    if (called == null || spot.word == null || spot.variable != null) {
      return "";
    }
    String typed = Text.before(Words.leadingText(spot.word), "=");
    for (Param option : called.doc().options()) {
      if (option.names().contains(typed)) {
        return describe(option);
      }
    }
    return "";
  }

  /** The entry as a page has it, with the signature in the place of its heading. */
  private String entryOf(Located<ShellFunction> function) {
    Selection command =
        function.item().handler() ? Selection.ofHandler(lookup.names().project, function) : null;
    Project alone =
        new Project(
            List.of(Selection.only(function.script(), List.of(function.item()))),
            List.of(),
            List.of());
    Selection shown = command == null ? new Selection(alone, 0) : command;
    PageOptions options = workspace.pageOptions(shown);
    String signature = Text.printable(Text.oneLine(Signature.of(function.item())));
    if (!client.prefersMarkdown()) {
      return Text.paragraphs(
          command == null ? signature : "",
          Text.trimEnd(HelpText.plainEntry(shown.project(), options)));
    }
    String entry = MarkdownPages.one(shown.project(), options, null).text();
    return command != null
        ? entry
        : "```sh\n"
            + signature
            + "\n```\n"
            + Text.from(entry, entry.indexOf('\n', entry.indexOf("# ")) + 1);
  }

  private static String describe(Param parameter) {
    return Text.paragraphs(
        (parameter.synopsis().isEmpty() ? parameter.name() : parameter.synopsis())
            + (parameter.choices().isEmpty()
                ? ""
                : " (one of: " + String.join(", ", parameter.choices()) + ")")
            + (parameter.defaultValue() == null
                ? ""
                : " (default: " + parameter.defaultValue() + ")"),
        parameter.description());
  }

  private static String describe(Variable variable) {
    Variable.Setting setting = variable.setting();
    return Text.paragraphs(
        variable.name()
            + (variable.type() == null ? "" : ": " + variable.type())
            + (setting == null || setting.defaultValue().isEmpty()
                ? ""
                : " (default: " + setting.defaultValue() + ")"),
        variable.doc().description());
  }
}
