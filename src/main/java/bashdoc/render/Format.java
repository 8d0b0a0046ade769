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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The output formats. All that the rest of bashdoc knows of one is declared here. */
public enum Format {
  MARKDOWN(
      "md",
      Trait.MARKUP,
      Trait.ENTRIES,
      Trait.PROSE,
      Trait.SETTINGS,
      Trait.TITLE,
      Trait.PAGES,
      Trait.INDEX,
      Trait.SCRIPT_PATHS),
  JSON("json", Trait.WHOLE_MODEL, Trait.SETTINGS, Trait.CALLS, Trait.FINDINGS, Trait.SCRIPT_PATHS),
  HTML(
      "html htm",
      Trait.SITE,
      Trait.ENTRIES,
      Trait.PROSE,
      Trait.SETTINGS,
      Trait.TITLE,
      Trait.PAGES,
      Trait.INDEX,
      Trait.CALLS,
      Trait.SCRIPT_PATHS),
  MAN(
      "man 1 3 5 7 8",
      Trait.DATE,
      Trait.ENTRIES,
      Trait.PROSE,
      Trait.SETTINGS,
      Trait.TITLE,
      Trait.PAGES),
  HELP("txt", Trait.ENTRIES, Trait.PROSE, Trait.SETTINGS),
  DOT("dot gv", Trait.WHOLE_MODEL, Trait.CALLS),
  TOOLS("json", Trait.TOOLS),
  MCP("json", Trait.TOOLS),
  BASH_COMPLETION("", Trait.COMPLETIONS, Trait.PROSE),
  ZSH_COMPLETION("", Trait.COMPLETIONS, Trait.PROSE),
  FISH_COMPLETION("", Trait.COMPLETIONS, Trait.PROSE);

  /** What a format is or shows. */
  public enum Trait {
    /** It is Markdown, and so has styles, generators and regions. */
    MARKUP,
    /** It is for readers, with an entry for each function that is listed. */
    ENTRIES,
    /** It reads the text of comments as Markdown. */
    PROSE,
    /** It has every function, documented or not. */
    WHOLE_MODEL,
    TOOLS,
    COMPLETIONS,
    SETTINGS,
    TITLE,
    DATE,
    FINDINGS,
    /** It can fill a folder. */
    PAGES,
    /** That folder has an index of the scripts. */
    INDEX,
    /** That folder has a front page, sources and a search. */
    SITE,
    /** It always shows who calls whom. */
    CALLS,
    /** It has the path of each script that it tells of. */
    SCRIPT_PATHS
  }

  private final String extensions;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Trait> traits;

  Format(String extensions, Trait... traits) {
    this.extensions = extensions;
    this.traits = List.of(traits);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** As users type it. */
  public String id() {
    return Text.lower(name()).replace('_', '-');
  }

  /** The usual ending of its file, with the dot; "" if there is none. */
  public String ending() {
    return extensions.isEmpty() ? "" : "." + Text.firstWord(extensions);
  }

  /** The format that a file's extension tells, or null. Plain text may well be Markdown. */
  public static @Nullable Format ofExtension(String extension) {
    for (Format format : values()) {
      if (format != HELP && Text.words(format.extensions).contains(extension)) {
        return format;
      }
    }
    return null;
  }

  /** The names of the formats with a trait, as a sentence lists them. */
  public static String namesWith(Trait trait) {
    List<String> names = new ArrayList<>();
    for (Format format : values()) {
      names.addAll(format.has(trait) ? List.of(format.id()) : List.of());
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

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

  /** Whether it shows programs, and no functions. */
  public boolean isForCommands() {
    return has(Trait.TOOLS) || has(Trait.COMPLETIONS);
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
