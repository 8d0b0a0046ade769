package bashdoc.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor on LSP4J, with a server of its own. In a text, "‸" marks the cursor. */
public final class Editor implements LanguageClient, AutoCloseable {
  public final List<String> messages = new CopyOnWriteArrayList<>();
  public final LanguageServer server;
  public Position cursor;

  private final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  private final Path folder;
  private final Process process;
  private int version;

  public Editor(Path folder, List<String> command) throws Exception {
    this(folder, command, params -> {});
  }

  /** With changes to what it says of itself at the start. */
  public Editor(Path folder, List<String> command, Consumer<InitializeParams> changes)
      throws Exception {
    this.folder = folder;
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("BASHDOC_FAULT_DRILL", "1");
    process =
        builder
            .directory(folder.getParent().toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "project")));
    changes.accept(params);
    assertThat(await(server.initialize(params)).getServerInfo().getName()).isEqualTo("bashdoc");
    server.initialized(new InitializedParams());
  }

  public static <T> T await(CompletableFuture<T> reply) {
    return reply.orTimeout(60, SECONDS).join();
  }

  public TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public TextDocumentIdentifier id(String path) {
    return new TextDocumentIdentifier(folder.resolve(path).toUri().toString());
  }

  public TextDocumentIdentifier open(String path, String text) {
    String before = text.substring(0, Math.max(0, text.indexOf('‸')));
    cursor =
        new Position(
            before.split("\n", -1).length - 1, before.length() - before.lastIndexOf('\n') - 1);
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(id(path).getUri(), "sh", ++version, text.replace("‸", ""))));
    return id(path);
  }

  public void replace(String path, org.eclipse.lsp4j.Range range, String text) {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id(path).getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  /** The server sends what is due before it answers, so two requests leave nothing on the way. */
  public List<org.eclipse.lsp4j.Diagnostic> diagnostics(String path) {
    for (int i = 0; i < 2; i++) {
      await(server.getWorkspaceService().symbol(new WorkspaceSymbolParams("")));
    }
    return published.get(id(path).getUri()).getDiagnostics();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params);
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() {
    try {
      await(server.shutdown());
      server.exit();
      assertThat(await(process.onExit()).exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }
}
