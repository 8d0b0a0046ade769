package bashdoc.render.page;

import bashdoc.model.SourceFile;
import bashdoc.render.page.PageOptions.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a topic is defined.
 *
 * @param text the path, with the line unless line numbers are off
 * @param url the address that {@code --source-url} gives
 */
public record Origin(String path, int line, String text, @Nullable String url) {
  public static Origin of(String path, int line, PageOptions options) {
    String template = options.sourceUrl();
    String url =
        template == null || path.equals(SourceFile.STANDARD_INPUT)
            ? null
            : template
                .replace("{line}", String.valueOf(line))
                .replace("{path}", Urls.encodePath(path));
    return new Origin(path, line, options.has(Choice.LINE_NUMBERS) ? path + ":" + line : path, url);
  }

  public Inline inline() {
    return url == null
        ? Inline.plain(text)
        : new Inline.Link(url, List.of(Inline.plain(text)), false);
  }
}
