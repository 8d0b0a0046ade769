package bashdoc.lsp;

import bashdoc.host.Host;
import bashdoc.model.RefusedInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The life of a language server: it takes messages one at a time, and outlives every bad one. */
public final class Server {
  private static final int WARNING = 2;

  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Connection connection;
  private final Workspace workspace;
  private final Editing editing;
  private final String version;
  private Stage stage = Stage.NEW;

  private boolean mustExit;

  public Server(Host host, Workspace workspace, String version) {
    connection = new Connection(host);
    this.workspace = workspace;
    editing = new Editing(host, workspace);
    this.version = version;
  }

  /** Serves until the editor ends it. Returns whether the editor shut it down first. */
  public boolean serve() {
    try {
      while (!mustExit) {
        takeMessage();
      }
    } catch (IOException editorIsGone) {
      return false;
    }
    return stage == Stage.SHUT_DOWN;
  }

  private void takeMessage() throws IOException {
    Object id = null;
    boolean isNotice = false;
    try {
      String text = connection.read();
      if (text == null) {
        mustExit = true;
        return;
      }
      Json message = Json.parse(text);
      Object given = message.at("id").value();
      id =
          given instanceof String || given instanceof Integer || given instanceof Long
              ? given
              : null;
      Object method = message.at("method").value();
      isNotice = method instanceof String && !message.has("id");
      if (method instanceof String name && isNotice) {
        note(name, message.at("params"));
      } else if (method instanceof String name && id != null) {
        publish();
        reply(id, "result", answer(name, message.at("params")));
      } else if (!message.has("result") && !message.has("error")) {
        throw new Refusal(Refusal.INVALID_REQUEST, "a request needs a method and an id");
      }
      isNotice = true;
      if (!connection.hasMore()) {
        publish();
      }
    } catch (RuntimeException e) {
      String cause =
          e instanceof Refusal || e instanceof RefusedInput
              ? String.valueOf(e.getMessage())
              : "internal error, please report it with the input: " + e;
      if (isNotice) {
        send("window/logMessage", Json.object("type", WARNING, "message", cause));
      } else {
        reply(
            id,
            "error",
            Json.object(
                "code",
                e instanceof Refusal refusal ? refusal.code : Refusal.INTERNAL_ERROR,
                "message",
                cause));
      }
    }
  }

  private void note(String method, Json params) throws IOException {
    mustExit = method.equals("exit");
    if (stage != Stage.RUNNING) {
      return;
    }
    if (method.equals("initialized")) {
      askForFileEvents();
      workspace.project();
    }
    editing.note(method, params);
    if (mustExit) {
      publish();
    }
  }

  private @Nullable Object answer(String method, Json params) {
    if (stage == Stage.NEW && method.equals("initialize")) {
      return initialize(params);
    }
    if (stage == Stage.NEW) {
      throw new Refusal(Refusal.NOT_INITIALIZED, "the first request must be initialize");
    }
    if (stage == Stage.SHUT_DOWN || method.equals("initialize")) {
      throw new Refusal(
          Refusal.INVALID_REQUEST,
          "the server is " + (stage == Stage.RUNNING ? "initialized already" : "shut down"));
    }
    if (method.equals("shutdown")) {
      stage = Stage.SHUT_DOWN;
      return null;
    }
    return editing.answer(method, params);
  }

  private Object initialize(Json params) {
    List<Json> addresses = params.at("workspaceFolders").items();
    addresses.replaceAll(folder -> folder.at("uri"));
    addresses.add(0, params.at("rootUri"));
    Set<String> folders = new LinkedHashSet<>();
    for (Json address : addresses) {
      String path = address.value() instanceof String uri ? Buffers.pathOf(uri) : null;
      folders.addAll(path == null ? List.of() : List.of(path));
    }
    workspace.open(new ArrayList<>(folders));
    editing.client = new Client(params.at("capabilities"));
    stage = Stage.RUNNING;
    return Json.object(
        "capabilities",
        editing.capabilities(),
        "serverInfo",
        Json.object("name", "bashdoc", "version", version));
  }

  /** A script may have any name. Without these events, a change is noticed at the next request. */
  private void askForFileEvents() throws IOException {
    if (editing.client.watchesFiles()) {
      Object watchers = Json.object("watchers", List.of(Json.object("globPattern", "**/*")));
      Object registration =
          Json.object(
              "id",
              "files",
              "method",
              "workspace/didChangeWatchedFiles",
              "registerOptions",
              watchers);
      connection.write(
          Json.object(
              "id",
              "files",
              "method",
              "client/registerCapability",
              "params",
              Json.object("registrations", List.of(registration))));
    }
  }

  private void publish() throws IOException {
    if (stage == Stage.RUNNING) {
      for (Object params : editing.dueDiagnostics()) {
        send("textDocument/publishDiagnostics", params);
      }
      for (String problem : workspace.takeProblems()) {
        send("window/showMessage", Json.object("type", WARNING, "message", "bashdoc: " + problem));
      }
    }
  }

  private void send(String method, Object params) throws IOException {
    connection.write(Json.object("method", method, "params", params));
  }

  private void reply(@Nullable Object id, String field, @Nullable Object value) throws IOException {
    Map<String, @Nullable Object> message = new LinkedHashMap<>();
    message.put("id", id);
    message.put(field, value);
    connection.write(message);
  }
}
