package bashdoc.render.html;

import bashdoc.index.Unit;
import bashdoc.model.Range;
import bashdoc.model.Script;
import bashdoc.model.ShellFunction;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.model.Token;
import bashdoc.model.Use;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Links;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.PagePaths;
import bashdoc.render.page.Pieces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scripts themselves as pages: each line has an anchor, and each call is a link. */
final class SourcePages {
  private static final String FOLDER = "bashdoc-source/";

  private final Map<String, String> fileByPath = new LinkedHashMap<>();
  private final PageOptions options;
  private final Links links;

  /** A stretch of a script that leads somewhere. */
  private record Span(int start, int end, String url) {}

  SourcePages(List<Script> scripts, PageOptions options, Links links) {
    this.options = options;
    this.links = links;
    List<String> paths = new ArrayList<>();
    scripts.forEach(script -> paths.add(script.path()));
    PagePaths.of(paths, null)
        .forEach((path, page) -> fileByPath.put(path, FOLDER + page + ".html"));
  }

  Map<String, String> files() {
    return fileByPath;
  }

  /** The address of a line, or with 0 of the top, as seen from a page. Null if there is none. */
  @Nullable String urlOf(String path, int line, String from) {
    String file = fileByPath.get(path);
    return file == null
        ? null
        : (file.equals(from) && line > 0 ? "" : Links.between(from, file))
            + (line > 0 ? "#L" + line : "");
  }

  /** A link to a function that has no entry then leads to its code. */
  void declareWhatHasNoEntry() {
    fileByPath.forEach(
        (path, file) -> {
          for (Unit unit : options.graph().unitsOf(path)) {
            links.declare(
                Keys.of(unit), file, unit.function == null ? "" : "L" + unit.function.line());
          }
        });
  }

  /** The address of a unit's entry, or null if it has none. */
  private @Nullable String entryOf(Unit unit, String from) {
    String url = links.url(Keys.of(unit), from);
    return url == null || url.startsWith("#") ? null : url;
  }

  String sidebar(String path) {
    List<Unit> units = options.graph().unitsOf(path);
    StringBuilder out =
        new StringBuilder(units.size() > 1 ? "<p class=\"label\">Functions</p>\n<ul>\n" : "");
    for (Unit unit : units) {
      if (unit.function != null) {
        out.append("<li><a class=\"name\" href=\"#L").append(unit.function.line()).append("\">");
        out.append(Html.escaped(unit.name())).append("</a></li>\n");
      }
    }
    return out.append(units.size() > 1 ? "</ul>\n" : "").toString();
  }

  void writeArticle(String path, Consumer<String> sink) {
    List<Unit> units = options.graph().unitsOf(path);
    String file = fileByPath.getOrDefault(path, "");
    String docs = entryOf(units.get(0), file);
    Pieces text = new Pieces(sink);
    StringBuilder out =
        text.out.append("<header class=\"title\"><h1>").append(Html.escaped(path)).append("</h1>");
    out.append(docs == null ? "" : "<a href=\"" + docs + "\">Docs</a>").append("</header>\n");
    out.append("<pre class=\"script\" tabindex=\"0\"><code>");
    appendLines(text, units.get(0).script.source(), spansOf(units, file));
    out.append("</code></pre>\n");
    text.writeTo(sink);
  }

  private List<Span> spansOf(List<Unit> units, String file) {
    List<Span> spans = new ArrayList<>();
    for (Unit unit : units) {
      SourceFile source = unit.script.source();
      if (unit.function != null) {
        add(spans, source, new Use(unit.name(), unit.function.nameRange()), entryOf(unit, file));
      }
      for (Use call : unit.facts().calls()) {
        List<Unit> meant = unit.calls.getOrDefault(call.name(), List.of());
        ShellFunction callee = meant.isEmpty() ? null : meant.get(0).function;
        add(
            spans,
            source,
            call,
            callee == null ? null : urlOf(meant.get(0).script.path(), callee.line(), file));
      }
      for (Use sourced : unit.facts().sources()) {
        List<Script> scripts = options.graph().sourcedBy(sourced, unit.script);
        add(
            spans,
            source,
            new Use("", sourced.range()),
            scripts.size() == 1 ? urlOf(scripts.get(0).path(), 0, file) : null);
      }
      for (Use run : unit.facts().runs()) {
        List<Script> scripts = options.graph().runBy(run, unit);
        add(
            spans,
            source,
            new Use("", run.range()),
            scripts.size() == 1 ? urlOf(scripts.get(0).path(), 0, file) : null);
      }
    }
    spans.sort(Comparator.comparingInt(Span::start));
    return spans;
  }

  /** The range of a call in a trap is that of the trap's whole string. */
  private static void add(List<Span> spans, SourceFile source, Use use, @Nullable String url) {
    if (url != null) {
      Range range = use.range();
      int start = source.lineStart(range.line()) + range.column() - 1;
      int end = source.lineStart(range.endLine()) + range.endColumn() - 1;
      int at = use.name().isEmpty() ? -1 : source.text().substring(start, end).indexOf(use.name());
      spans.add(
          at < 0
              ? new Span(start, end, url)
              : new Span(start + at, start + at + use.name().length(), url));
    }
  }

  /**
   * Colours and links overlap each other and line ends, so the text is cut wherever one changes.
   */
  private void appendLines(Pieces page, SourceFile source, List<Span> spans) {
    StringBuilder out = page.out;
    String text = source.text();
    List<Token> tokens = options.outside().highlighter().apply(text);
    int token = 0;
    int span = 0;
    for (int line = 1; line <= source.lineCount() - (text.endsWith("\n") ? 1 : 0); line++) {
      String number = String.valueOf(line);
      out.append("<span id=\"L")
          .append(number)
          .append("\"><a href=\"#L")
          .append(number)
          .append("\" tabindex=\"-1\">")
          .append(number)
          .append("</a>");
      int lineEnd = Text.find(text, source.lineStart(line), "\n");
      for (int at = source.lineStart(line), end; at < lineEnd; at = end) {
        while (token < tokens.size() && tokens.get(token).end() <= at) {
          token++;
        }
        while (span < spans.size() && spans.get(span).end <= at) {
          span++;
        }
        Token colour = token < tokens.size() ? tokens.get(token) : null;
        Span link = span < spans.size() ? spans.get(span) : null;
        end = lineEnd;
        end =
            colour == null
                ? end
                : Math.min(end, colour.start() > at ? colour.start() : colour.end());
        end = link == null ? end : Math.min(end, link.start > at ? link.start : link.end);
        appendPiece(
            out,
            text,
            at,
            end,
            colour != null && colour.start() <= at ? colour : null,
            link != null && link.start <= at ? link : null);
      }
      out.append("\n</span>");
      page.mayCut();
    }
  }

  private static void appendPiece(
      StringBuilder out,
      String text,
      int start,
      int end,
      @Nullable Token colour,
      @Nullable Span link) {
    if (link != null) {
      out.append("<a href=\"").append(link.url).append("\">");
    } else if (colour != null) {
      out.append(Html.opening(colour.kind()));
    }
    Html.append(out, text, start, end);
    out.append(link != null ? "</a>" : colour != null ? "</span>" : "");
  }
}
