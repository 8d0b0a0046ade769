package bashdoc.lsp;

import bashdoc.host.Host;
import bashdoc.model.Script;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of the editor's files, and the answers to its questions about them. */
final class Editing {
  /** While someone types, the disk is looked at no more often than this. */
  private static final int LOOK_MILLIS = 1000;

  private static final String QUICK_FIX = "quickfix";

  Client client = Client.SILENT;

  private final Host host;
  private final Workspace workspace;
  private final Buffers buffers;
  private final Map<String, String> published = new HashMap<>();
  private final Set<String> edited = new HashSet<>();
  private @Nullable Names names;
  private boolean isStale;
  private long lookedAt;

  Editing(Host host, Workspace workspace) {
    this.host = host;
    this.workspace = workspace;
    buffers = new Buffers(host);
  }

  Object capabilities() {
    return Json.object(
        "positionEncoding",
        "utf-16",
        "textDocumentSync",
        Json.object("openClose", true, "change", 2, "save", true),
        "hoverProvider",
        true,
        "signatureHelpProvider",
        Json.object("triggerCharacters", List.of(" ")),
        "completionProvider",
        Json.object("triggerCharacters", List.of("@", "-", ":")),
        "definitionProvider",
        true,
        "referencesProvider",
        true,
        "documentSymbolProvider",
        true,
        "workspaceSymbolProvider",
        true,
        "codeActionProvider",
        client.takesEditsAsActions() ? Json.object("codeActionKinds", List.of(QUICK_FIX)) : null);
  }

  /** Takes a notification. The protocol has those that are unknown passed over. */
  void note(String method, Json params) {
    Json document = params.at("textDocument");
    switch (method) {
      case "textDocument/didOpen" -> {
        document.at("text").text();
        change(buffers.open(document.at("uri").text()), document, List.of(document));
        lookAtDisk();
      }
      case "textDocument/didChange" -> {
        Buffer buffer = buffers.get(document.at("uri").text());
        if (buffer != null) {
          change(buffer, document, params.at("contentChanges").items());
        }
        if (host.clock() - lookedAt > LOOK_MILLIS) {
          lookAtDisk();
        }
      }
      case "textDocument/didClose" -> {
        Buffer buffer = buffers.close(document.at("uri").text());
        if (buffer != null) {
          workspace.setText(buffer.file, null);
          forgetProject();
        }
      }
      case "textDocument/didSave",
          "workspace/didChangeWatchedFiles",
          "workspace/didCreateFiles",
          "workspace/didRenameFiles",
          "workspace/didDeleteFiles" ->
          lookAtDisk();
      default -> {}
    }
  }

  private void change(Buffer buffer, Json document, List<Json> changes) {
    buffer.version = document.at("version").value() instanceof Number number ? number : null;
    try {
      changes.forEach(buffer::change);
    } finally {
      workspace.setText(buffer.file, buffer.source().text());
      edited.add(buffer.uri);
      forgetProject();
    }
  }

  private void lookAtDisk() {
    if (workspace.noticeChanges()) {
      forgetProject();
    }
    lookedAt = host.clock();
  }

  private void forgetProject() {
    names = null;
    isStale = true;
  }

  private Names names() {
    names = names == null ? new Names(workspace.project()) : names;
    return names;
  }

  /** The parameters of each notice of diagnostics that is due. An edited file always gets one. */
  List<Object> dueDiagnostics() {
    List<Object> due = new ArrayList<>();
    if (!isStale) {
      return due;
    }
    isStale = false;
    for (String uri : new ArrayList<>(published.keySet())) {
      if (buffers.get(uri) == null) {
        published.remove(uri);
        due.add(Json.object("uri", uri, "diagnostics", List.of()));
      }
    }
    for (Buffer buffer : buffers.all()) {
      Script script = workspace.scriptOf(buffer.file);
      List<Object> found =
          script == null
              ? List.of()
              : Diagnostics.of(script, workspace.findings(), names(), client);
      String text = Json.text(found);
      boolean differs = !text.equals(published.put(buffer.uri, text));
      if (differs || edited.contains(buffer.uri)) {
        due.add(Json.object("uri", buffer.uri, "version", buffer.version, "diagnostics", found));
      }
    }
    edited.clear();
    return due;
  }

  @Nullable Object answer(String method, Json params) {
    lookAtDisk();
    return switch (method) {
      case "workspace/symbol" ->
          new Symbols(buffers, client)
              .inProject(names().project.scripts(), params.at("query").text());
      case "textDocument/documentSymbol" ->
          in(params, (buffer, script) -> new Symbols(buffers, client).outline(script));
      case "textDocument/codeAction" -> {
        int first = params.at("range").at("start").at("line").count() + 1;
        int last = params.at("range").at("end").at("line").count() + 1;
        List<Json> kinds = params.at("context").at("only").items();
        boolean wanted =
            kinds.isEmpty() || kinds.stream().anyMatch(kind -> QUICK_FIX.equals(kind.value()));
        yield !wanted || !client.takesEditsAsActions()
            ? List.of()
            : in(
                params,
                (buffer, script) ->
                    new CodeActions(buffer, script)
                        .on(first, last, workspace.findings(), names().project));
      }
      case "textDocument/hover" ->
          at(params, spot -> new Hover(new Lookup(names(), spot), workspace, client).answer());
      case "textDocument/definition" ->
          at(params, spot -> new Places(new Lookup(names(), spot), buffers).definitions());
      case "textDocument/references" ->
          at(
              params,
              spot ->
                  new Places(new Lookup(names(), spot), buffers)
                      .references(params.at("context").at("includeDeclaration").isTrue()));
      case "textDocument/signatureHelp" -> at(params, spot -> SignatureHelp.at(spot, names()));
      case "textDocument/completion" -> at(params, spot -> Completion.at(spot, names(), client));
      default ->
          throw new Refusal(
              Refusal.METHOD_NOT_FOUND, "there is no method " + Text.abbreviate(method));
    };
  }

  private @Nullable Object at(Json params, Function<Spot, @Nullable Object> answer) {
    if (!params.has("position")) {
      throw new Refusal(Refusal.INVALID_PARAMS, "the position is missing");
    }
    params.at("position").at("line").count();
    return in(
        params,
        (buffer, script) ->
            answer.apply(new Spot(script, buffer, buffer.offsetOf(params.at("position")))));
  }

  /** A file that is not open is read as it is on the disk. One that is no script gets null. */
  private @Nullable Object in(Json params, BiFunction<Buffer, Script, @Nullable Object> answer) {
    String uri = params.at("textDocument").at("uri").text();
    Buffer open = buffers.get(uri);
    Buffer buffer = open == null ? buffers.unlisted(uri) : open;
    Script script = workspace.scriptOf(buffer.file);
    if (script != null && open == null) {
      buffer.change(new Json(Json.object("text", script.source().text()), "the file"));
    }
    return script == null ? null : answer.apply(buffer, script);
  }
}
