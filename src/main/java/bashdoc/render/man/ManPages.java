package bashdoc.render.man;

import bashdoc.model.PathNames;
import bashdoc.model.Project;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.render.page.Document;
import bashdoc.render.page.Page;
import bashdoc.render.page.PageBuilder;
import bashdoc.render.page.PageOptions;
import bashdoc.render.page.Topic;
import bashdoc.render.page.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Manual pages: one per command and one per library, or everything on one. */
public final class ManPages {
  private static final String LIBRARY_SECTION = "3";

  private final Map<String, Document> files = new LinkedHashMap<>();
  private final Map<String, UniqueNames> namesBySection = new HashMap<>();
  private final PageOptions options;

  private ManPages(PageOptions options) {
    this.options = options;
  }

  /** man reads one page from a file, so that page holds every command and function. */
  public static Document onePage(Project project, PageOptions options) {
    PageBuilder builder = new PageBuilder(project, options);
    List<Topic> programs = builder.programs();
    List<Page> libraries = builder.libraries();
    String section =
        programs.isEmpty() ? LIBRARY_SECTION : String.valueOf(programs.get(0).manSection);
    boolean oneProgram =
        programs.size() == 1 && (libraries.isEmpty() || project.scripts().size() == 1);
    if (oneProgram) {
      List<Topic> extras = libraries.isEmpty() ? List.of() : libraries.get(0).root().children;
      return ManPage.command(
          programs.get(0), pageName(programs.get(0).name), section, null, extras, options);
    }
    Topic root = builder.onePage().root();
    String name =
        options.showsOneName() && !root.children.isEmpty()
            ? root.children.get(0).name
            : libraries.size() == 1 && programs.isEmpty() && options.title() == null
                ? libraryName(libraries.get(0))
                : root.name;
    return ManPage.library(root, pageName(name), section, options);
  }

  public static Map<String, Document> pages(Project project, PageOptions options) {
    ManPages pages = new ManPages(options);
    PageBuilder builder = new PageBuilder(project, options);
    for (Topic program : builder.programs()) {
      pages.addCommand(
          program, pages.claim(program.name, String.valueOf(program.manSection)), null);
    }
    List<Page> libraries = builder.libraries();
    Map<String, Integer> claims = new HashMap<>();
    for (Page library : libraries) {
      claims.merge(libraryName(library), 1, Integer::sum);
    }
    for (Page library : libraries) {
      boolean shared = claims.getOrDefault(libraryName(library), 0) > 1;
      String name =
          pages.claim(
              shared ? PathNames.withoutExtension(library.path()) : libraryName(library),
              LIBRARY_SECTION);
      pages.files.put(
          name + "." + LIBRARY_SECTION,
          ManPage.library(library.root(), name, LIBRARY_SECTION, options));
    }
    return pages.files;
  }

  /** A page with its title line as it is when no date is given. */
  public static String withoutDate(String page) {
    int title = page.indexOf(".TH \"");
    int start = title < 0 ? -1 : page.indexOf(" \"", page.indexOf("\" ", title)) + 2;
    int end = start < 2 ? -1 : Text.skip(page, start, "0123456789-");
    return end < 0 ? page : page.substring(0, start) + page.substring(end);
  }

  private void addCommand(Topic command, String name, @Nullable String parent) {
    String section = String.valueOf(command.manSection);
    List<String> children = new ArrayList<>();
    for (Topic child : command.children) {
      children.add(claim(name + "-" + child.shortName, section));
    }
    List<String> related = new ArrayList<>(parent == null ? List.of() : List.of(parent));
    related.addAll(children);
    files.put(
        name + "." + section, ManPage.command(command, name, section, related, List.of(), options));
    for (int i = 0; i < children.size(); i++) {
      addCommand(command.children.get(i), children.get(i), name);
    }
  }

  private static String libraryName(Page library) {
    return library.path().equals(SourceFile.STANDARD_INPUT)
        ? "stdin"
        : PathNames.withoutExtension(PathNames.fileName(library.path()));
  }

  /** A name that no other page of the section has. */
  private String claim(String wanted, String section) {
    return namesBySection
        .computeIfAbsent(section, unused -> new UniqueNames('-'))
        .claim(pageName(wanted));
  }

  /** A name that is safe for a file in the output folder, and short enough. */
  private static String pageName(String name) {
    String joined =
        Text.strip(String.join("-", Text.tokens(Text.printable(name), " \t\n/\\")), ".-");
    return joined.isEmpty()
        ? "page"
        : joined.substring(
            0,
            joined.offsetByCodePoints(0, Math.min(joined.codePointCount(0, joined.length()), 120)));
  }
}
