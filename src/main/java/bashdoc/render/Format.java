package bashdoc.render;

import bashdoc.model.Project;
import bashdoc.model.Text;
import bashdoc.render.completion.Completions;
import bashdoc.render.completion.Shell;
import bashdoc.render.dot.DotGraph;
import bashdoc.render.help.HelpText;
import bashdoc.render.html.HtmlSite;
import bashdoc.render.json.JsonDocument;
import bashdoc.render.man.ManPages;
import bashdoc.render.markdown.MarkdownPages;
import bashdoc.render.markdown.Style;
import bashdoc.render.page.Document;
import bashdoc.render.page.PageOptions;
import bashdoc.render.tools.ToolDeclarations;
import java.util.Map;

/** The output formats. */
public enum Format {
  MARKDOWN,
  JSON,
  HTML,
  MAN,
  HELP,
  DOT,
  TOOLS,
  MCP,
  BASH_COMPLETION,
  ZSH_COMPLETION,
  FISH_COMPLETION;

  /** The whole project as one document. */
  public Document document(Project project, PageOptions options, Style style) {
    return switch (this) {
      case MARKDOWN -> style.render(project, options, null);
      case JSON -> JsonDocument.of(project, options.graph());
      case DOT -> Document.of(DotGraph.of(project, options));
      case HTML -> HtmlSite.onePage(project, options);
      case MAN -> ManPages.onePage(project, options);
      case HELP -> HelpText.of(project, options);
      case TOOLS, MCP -> ToolDeclarations.of(project, options, this == MCP);
      case BASH_COMPLETION -> Document.of(Completions.of(project, options, Shell.BASH));
      case ZSH_COMPLETION -> Document.of(Completions.of(project, options, Shell.ZSH));
      case FISH_COMPLETION -> Document.of(Completions.of(project, options, Shell.FISH));
    };
  }

  public boolean isCompletion() {
    return this == BASH_COMPLETION || this == ZSH_COMPLETION || this == FISH_COMPLETION;
  }

  /** Whether it shows programs, and no functions. */
  public boolean isForCommands() {
    return this == TOOLS || this == MCP || isCompletion();
  }

  public boolean hasPages() {
    return this == MARKDOWN || this == HTML || this == MAN;
  }

  /** The files of an output folder, by their paths in it. */
  public Map<String, Document> pages(Project project, PageOptions options, Style style) {
    return switch (this) {
      case MARKDOWN -> MarkdownPages.many(project, options, style);
      case HTML -> HtmlSite.pages(project, options);
      case MAN -> ManPages.pages(project, options);
      default -> throw new IllegalArgumentException(name() + " has no pages");
    };
  }

  /** Whether {@link #pages} gives files with this extension. */
  public boolean writes(String extension) {
    return switch (this) {
      case MARKDOWN -> extension.equals("md");
      case HTML -> extension.equals("html") || extension.equals("css") || extension.equals("js");
      case MAN -> Text.isDigit(Text.at(extension, 0));
      default -> false;
    };
  }
}
