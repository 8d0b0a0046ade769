package bashdoc.render.template;

import bashdoc.model.Command;
import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.RefusedInput;
import bashdoc.model.Script;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.render.page.Keys;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Mustache template that the user has named, with the partials beside it. */
public final class UserTemplate {
  /** JMustache loads a partial anew at each level, so this ends one that includes itself. */
  private static final int MOST_PARTIALS = 1000;

  private static final Mustache.Escaper HTML =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  private static final List<String> WITHOUT_COMMENTS = List.of("json", "csv", "tsv");

  private final SourceFile source;
  private final Function<String, @Nullable SourceFile> partials;
  private final Map<String, SourceFile> loaded = new LinkedHashMap<>();
  private int loads;

  /** Takes what gives the partial of a name, or null if there is none. */
  public UserTemplate(SourceFile source, Function<String, @Nullable SourceFile> partials) {
    this.source = source;
    this.partials = partials;
    TemplateSyntax.require(source, compiler(true));
  }

  /** The extension of its pages: that of page.adoc.mustache is "adoc". */
  public String extension() {
    String name = source.fileName();
    String extension =
        PathNames.extension(name.endsWith(".mustache") ? PathNames.withoutExtension(name) : name);
    return Text.isName(extension, "") ? extension : "md";
  }

  /** The locations of the template, and of the partials that it has used so far. */
  public List<String> locations() {
    List<String> locations = new ArrayList<>(List.of(source.location()));
    loaded.values().forEach(partial -> locations.add(partial.location()));
    return locations;
  }

  public String document(Project project, PageOptions options) {
    return render(TemplateModel.of(project, options, pageOfEachScript(project, options)), options);
  }

  /** Each script with docs, by the path of its page. Programs that are folders go on the index. */
  public Map<String, String> pages(Project project, PageOptions options) {
    if (WITHOUT_COMMENTS.contains(extension())) {
      throw new RefusedInput(
          source.path()
              + ": each page in a folder needs a comment that marks it as bashdoc's, and ."
              + extension()
              + " files have none; use -o");
    }
    Map<String, String> paths = pageOfEachScript(project, options);
    Map<String, String> pages = new LinkedHashMap<>();
    List<Command> left = new ArrayList<>(project.commands());
    for (Script script : project.scripts()) {
      String path = paths.get(script.path());
      if (path != null) {
        List<Command> own = new ArrayList<>(left);
        own.removeIf(command -> !command.file().equals(script.path()));
        left.removeIf(command -> command.file().equals(script.path()));
        pages.put(
            path + "." + extension(),
            page(new Project(List.of(script), own, List.of()), options, paths));
      }
    }
    if (!left.isEmpty()) {
      pages.put(
          Page.INDEX + "." + extension(),
          page(new Project(List.of(), left, List.of()), options, paths));
    }
    return pages;
  }

  private String page(Project part, PageOptions options, Map<String, String> paths) {
    return Text.trimEnd(render(TemplateModel.of(part, options, paths), options)) + "\n";
  }

  private static Map<String, String> pageOfEachScript(Project project, PageOptions options) {
    Map<String, String> byKey = new HashMap<>();
    new PageBuilder(project, options)
        .pages()
        .forEach(page -> byKey.put(page.root().key, page.path()));
    Map<String, String> pages = new HashMap<>();
    project
        .scripts()
        .forEach(
            script -> pages.compute(script.path(), (path, none) -> byKey.get(Keys.of(script))));
    return pages;
  }

  /** As the standard says, an unknown name is empty. It is most often a slip, so it is told too. */
  private String render(Map<String, Object> model, PageOptions options) {
    try {
      return execute(model, false);
    } catch (MustacheException.Context unknown) {
      options
          .backdrop()
          .flaws
          .report(
              fileWith(unknown.key, unknown.lineNo).location(),
              unknown.lineNo,
              "there is no field '" + Text.abbreviate(unknown.key) + "' here, so it is left empty");
      return execute(model, true);
    }
  }

  private String execute(Map<String, Object> model, boolean allowsUnknown) {
    loads = 0;
    try {
      return Text.printable(compiler(allowsUnknown).compile(source.text()).execute(model));
    } catch (IndexOutOfBoundsException e) {
      // JMustache splits a name at its dots, and takes for granted that a part is left.
      TemplateSyntax.requireNames(source);
      loaded.values().forEach(TemplateSyntax::requireNames);
      throw e;
    }
  }

  private SourceFile fileWith(String name, int line) {
    for (SourceFile partial : loaded.values()) {
      if (!source.line(line).contains(name) && partial.line(line).contains(name)) {
        return partial;
      }
    }
    return source;
  }

  private Reader load(String name) {
    SourceFile partial = loaded.containsKey(name) ? loaded.get(name) : partials.apply(name);
    if (partial == null || ++loads > MOST_PARTIALS) {
      throw new RefusedInput(
          placeOfPartial(name)
              + ": the partial '"
              + Text.abbreviate(name)
              + "' "
              + (partial == null
                  ? "is no file in the template's folder"
                  : "is included more than 1,000 times; does it include itself?"));
    }
    if (loaded.put(name, partial) == null) {
      TemplateSyntax.require(partial, compiler(true));
    }
    return new StringReader(partial.text());
  }

  private String placeOfPartial(String name) {
    List<SourceFile> files = new ArrayList<>(List.of(source));
    files.addAll(loaded.values());
    for (SourceFile file : files) {
      for (int line = 1; line <= file.lineCount(); line++) {
        if (file.line(line).replace(" ", "").contains(">" + name)) {
          return file.path() + ":" + line;
        }
      }
    }
    return source.path() + ":1";
  }

  private Mustache.Compiler compiler(boolean allowsUnknown) {
    Mustache.Compiler compiler =
        Mustache.compiler()
            .withCollector(new MapCollector())
            .withEscaper(HTML)
            .withLoader(this::load)
            .emptyStringIsFalse(true);
    return allowsUnknown ? compiler.defaultValue("") : compiler.nullValue("");
  }

  /** Unlike the default collector, it needs no reflection. */
  private static final class MapCollector extends BasicCollector {
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
      return new HashMap<>();
    }
  }
}
