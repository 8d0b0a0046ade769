package bashdoc.e2e;

import static bashdoc.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import bashdoc.lsp.Editor;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Editors that can take less or more than the usual, and names with more than one meaning. */
class EditorNeedsTest extends Scratch {
  private Editor editor;

  private void start(Consumer<InitializeParams> changes) throws Exception {
    editor = new Editor(folder, command("--lsp"), changes);
  }

  private void startWith(Consumer<TextDocumentClientCapabilities> abilities) throws Exception {
    TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
    abilities.accept(documents);
    start(params -> params.setCapabilities(new ClientCapabilities(null, documents, null)));
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  private MarkupContent hover(String text) {
    return await(
            editor.documents().hover(new HoverParams(editor.open("a.sh", text), editor.cursor)))
        .getContents()
        .getRight();
  }

  private List<String> definitions(String path, String text) {
    return places(
        await(
                editor
                    .documents()
                    .definition(new DefinitionParams(editor.open(path, text), editor.cursor)))
            .getLeft());
  }

  private List<String> references(String text) {
    return places(
        await(
            editor
                .documents()
                .references(
                    new ReferenceParams(
                        editor.open("a.sh", text), editor.cursor, new ReferenceContext(false)))));
  }

  private List<String> places(List<? extends Location> locations) {
    return locations.stream()
        .map(
            each ->
                folder.relativize(Path.of(URI.create(each.getUri())))
                    + ":"
                    + each.getRange().getStart().getLine())
        .toList();
  }

  @Test
  void aPlainEditorGetsPlainTextAndNoTags() throws Exception {
    startWith(
        documents -> {
          documents.setHover(new HoverCapabilities(List.of("plaintext"), false));
          documents.setPublishDiagnostics(new PublishDiagnosticsCapabilities());
        });
    MarkupContent entry =
        hover(
            "# @description Makes **tea**.\n# @arg $1 kind:string The leaf.\n# @deprecated\nbrew() { : $1; }\nbr‸ew\n");
    assertThat(entry.getKind()).isEqualTo("plaintext");
    assertThat(entry.getValue())
        .startsWith("brew <kind>\n\n")
        .contains("Makes tea.", "The leaf.")
        .doesNotContain("```", "**", "|");
    assertThat(editor.diagnostics("a.sh")).singleElement().matches(hint -> hint.getTags() == null);
  }

  @Test
  void theOutlineNests() throws Exception {
    DocumentSymbolCapabilities symbols = new DocumentSymbolCapabilities();
    symbols.setHierarchicalDocumentSymbolSupport(true);
    startWith(documents -> documents.setDocumentSymbol(symbols));
    String text =
        "top() { :; }\n\n# @section Pots\n\nboil() {\n  stir() { :; }\n}\npour() { :; }\n\n# @section Cups\n\nfill() { :; }\n";
    assertThat(
            await(
                editor
                    .documents()
                    .documentSymbol(new DocumentSymbolParams(editor.open("a.sh", text)))))
        .map(symbol -> shapeOf(symbol.getRight()))
        .containsExactly("top[]", "Pots[boil[stir[]], pour[]]", "Cups[fill[]]");
  }

  private static String shapeOf(DocumentSymbol symbol) {
    return symbol.getName() + symbol.getChildren().stream().map(EditorNeedsTest::shapeOf).toList();
  }

  @Test
  void withoutARootItLoadsWhatOpenFilesSource() throws Exception {
    write("lib/one.sh", "for f in \"${BASH_SOURCE%/*}\"/more/*.sh; do . \"$f\"; done\n");
    write("lib/more/two.sh", ". lib/one.sh\ndeep() { :; }\n");
    write("stray.sh", "stray() { :; }\n");
    start(params -> params.setWorkspaceFolders(null));
    String start = ". \"$(dirname \"$0\")/../lib/one.sh\"\n";
    assertThat(definitions("bin/a.sh", start + "de‸ep\n")).containsExactly("lib/more/two.sh:1");
    assertThat(definitions("bin/a.sh", start + "st‸ray\n")).isEmpty();
    write("lib/more/two.sh", "\n\n\ndeep() { :; }\n");
    assertThat(definitions("bin/a.sh", start + "de‸ep\n")).containsExactly("lib/more/two.sh:3");
  }

  @Test
  void aTieOffersBothDefinitions() throws Exception {
    write("os/linux.sh", "open_url() { :; }\n");
    write("os/mac.sh", "open_url() { :; }\n");
    start(params -> {});
    assertThat(definitions("a.sh", "open_u‸rl\n")).containsExactly("os/linux.sh:0", "os/mac.sh:0");
    assertThat(definitions("a.sh", ". os/mac.sh\nopen_u‸rl\n")).containsExactly("os/mac.sh:0");
    assertThat(definitions("a.sh", "if x; then\nf() { :; }\nelse\nf() { :; }\nfi\n‸f\n"))
        .containsExactlyInAnyOrder("a.sh:1", "a.sh:3");
  }

  @Test
  void aFunctionThatIsHandedOnByNameIsUsed() throws Exception {
    start(params -> {});
    assertThat(
            references(
                "l‸og() { :; }\nexport -f log\nretry() { \"$@\"; }\nretry log\ncomplete -F log x\ngit log\nexport log\nx=log\n"))
        .containsExactly("a.sh:1", "a.sh:3", "a.sh:4");
    assertThat(
            references(
                "on_‸end() { :; }\nhook=on_end\nparallel on_end\necho on_end\ntrap on_end EXIT\n"))
        .containsExactly("a.sh:1", "a.sh:2", "a.sh:4");
    assertThat(definitions("a.sh", "on_end() { :; }\nhook=on_‸end\n")).containsExactly("a.sh:0");
  }

  @Test
  void anArgcVariableTellsOfItsParameter() throws Exception {
    start(params -> {});
    String script =
        """
        # @flag -n --dry-run Only pretend.

        # @cmd Ships.
        # @option --to[=sea|air] The way.
        ship() { echo $argc_to $argc_dry_run; }

        # @cmd Stores.
        # @arg to The shelf.
        store() { echo "${argc_to}"; }

        eval "$(argc --argc-eval "$0" "$@")"
        """;
    assertThat(hover(script.replace("$argc_to", "$argc_t‸o")).getValue())
        .contains("--to", "sea, air", "default: sea", "The way.");
    assertThat(hover(script.replace("$argc_dry", "$argc_d‸ry")).getValue())
        .contains("Only pretend.");
    assertThat(hover(script.replace("{argc_to", "{argc_t‸o")).getValue()).contains("The shelf.");
  }
}
