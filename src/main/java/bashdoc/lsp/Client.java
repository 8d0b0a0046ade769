package bashdoc.lsp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the editor says that it can take. Where it says nothing of a feature at all, it gets the
 * usual form.
 */
record Client(Json capabilities) {
  static final Client SILENT = new Client(new Json(null, "capabilities"));

  private static final int DEPRECATED_NAME = 1;
  private static final int DEPRECATED_USE = 2;

  /** Every editor knows the kinds of completions up to this one. */
  private static final int LAST_BASIC_KIND = 18;

  private Json feature(String name) {
    return capabilities.at("textDocument").at(name);
  }

  private static boolean lists(Json values, int wanted) {
    return values.items().stream()
        .anyMatch(each -> each.value() instanceof Number number && number.intValue() == wanted);
  }

  boolean watchesFiles() {
    return capabilities
        .at("workspace")
        .at("didChangeWatchedFiles")
        .at("dynamicRegistration")
        .isTrue();
  }

  /** The formats are in the order of its liking. */
  boolean prefersMarkdown() {
    List<Json> formats = feature("hover").at("contentFormat").items();
    return formats.isEmpty()
        ? feature("hover").value() == null
        : "markdown".equals(formats.get(0).value());
  }

  boolean nestsSymbols() {
    return feature("documentSymbol").at("hierarchicalDocumentSymbolSupport").isTrue();
  }

  boolean takesEditsAsActions() {
    return feature("codeAction").value() == null
        || feature("codeAction").has("codeActionLiteralSupport");
  }

  boolean knowsCompletionKind(int kind) {
    Json completion = feature("completion");
    return kind <= LAST_BASIC_KIND
        || completion.value() == null
        || completion.at("completionItemKind").has("valueSet");
  }

  /** Each of these gives the tags of something deprecated, or null if it takes none. */
  @Nullable List<Integer> diagnosticTags() {
    return tags(feature("publishDiagnostics"), feature("publishDiagnostics"), DEPRECATED_USE);
  }

  @Nullable List<Integer> completionTags() {
    return tags(feature("completion"), feature("completion").at("completionItem"), DEPRECATED_NAME);
  }

  @Nullable List<Integer> symbolTags(boolean ofProject) {
    Json symbols =
        ofProject ? capabilities.at("workspace").at("symbol") : feature("documentSymbol");
    return tags(symbols, symbols, DEPRECATED_NAME);
  }

  private static @Nullable List<Integer> tags(Json feature, Json owner, int tag) {
    return feature.value() == null || lists(owner.at("tagSupport").at("valueSet"), tag)
        ? List.of(tag)
        : null;
  }
}
