package bashdoc.lsp;

import bashdoc.host.Host;
import bashdoc.model.PathNames;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.Text;
import bashdoc.render.page.Urls;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open files, and how the protocol names files and places. */
final class Buffers {
  private static final String FILE_SCHEME = "file:";

  private final Host host;
  private final Map<String, Buffer> byUri = new LinkedHashMap<>();

  Buffers(Host host) {
    this.host = host;
  }

  Collection<Buffer> all() {
    return byUri.values();
  }

  Buffer open(String uri) {
    Buffer buffer = unlisted(uri);
    byUri.put(uri, buffer);
    return buffer;
  }

  /** An empty buffer that does not count as open. */
  Buffer unlisted(String uri) {
    String path = pathOf(uri);
    return new Buffer(uri, path == null ? "/" + uri.replace('/', '_') : realPath(path));
  }

  @Nullable Buffer get(String uri) {
    return byUri.get(uri);
  }

  @Nullable Buffer close(String uri) {
    return byUri.remove(uri);
  }

  /** Null for an address that is no file's, such as that of a new, unnamed buffer. */
  static @Nullable String pathOf(String uri) {
    if (!uri.startsWith(FILE_SCHEME + "/")) {
      return null;
    }
    String rest = uri.substring(FILE_SCHEME.length());
    String path = rest.startsWith("//") ? Text.from(rest, Text.find(rest, 2, "/")) : rest;
    return PathNames.normalize(PathNames.resolve("/", Urls.decode(path)));
  }

  /** A file that is not saved yet has the real path of its folder. */
  private String realPath(String path) {
    try {
      return host.realPath(path);
    } catch (IOException e) {
      return path.length() <= 1
          ? path
          : PathNames.resolve(realPath(PathNames.parent(path)), PathNames.fileName(path));
    }
  }

  /** An open file keeps the address that the editor gave it. */
  String uriOf(Script script) {
    String location = PathNames.normalize(script.source().location());
    for (Buffer buffer : byUri.values()) {
      if (buffer.file.equals(location) || location.equals(pathOf(buffer.uri))) {
        return buffer.uri;
      }
    }
    return FILE_SCHEME + "//" + Urls.encodePath(location);
  }

  Object location(Script script, Range range) {
    return Json.object("uri", uriOf(script), "range", range(range));
  }

  static Object range(Range range) {
    return Json.object(
        "start",
        position(range.line(), range.column()),
        "end",
        position(range.endLine(), range.endColumn()));
  }

  private static Object position(int line, int column) {
    return Json.object("line", Math.max(0, line - 1), "character", Math.max(0, column - 1));
  }
}
