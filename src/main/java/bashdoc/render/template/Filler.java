package bashdoc.render.template;

import bashdoc.model.RefusedInput;
import bashdoc.model.SourceFile;
import bashdoc.model.Text;
import bashdoc.render.page.Backdrop;
import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills a Mustache template and its partials with any data. */
final class Filler {
  /** JMustache loads a partial anew at each level, so this ends one that includes itself. */
  private static final int MOST_PARTIALS = 1000;

  private static final String LINE_MARK = " @ line ";

  private static final Mustache.Escaper HTML =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  private final TemplateText main;
  private final Function<String, @Nullable SourceFile> partials;
  private final Map<String, TemplateText> loaded = new LinkedHashMap<>();

  /** The names that the last filling looked for in some object that lacks them. */
  private final Set<String> missed = new HashSet<>();

  private int loads;

  /** Takes what gives the partial of a name, or null if there is none. */
  Filler(SourceFile source, Function<String, @Nullable SourceFile> partials) {
    this.partials = partials;
    main = checked(source);
  }

  /** The template, and the partials that it has used so far. */
  List<TemplateText> files() {
    List<TemplateText> files = new ArrayList<>(List.of(main));
    files.addAll(loaded.values());
    return files;
  }

  private TemplateText checked(SourceFile file) {
    TemplateText text = new TemplateText(file);
    try {
      compiler(true).compile(text.forEngine());
    } catch (MustacheException e) {
      String message = String.valueOf(e.getMessage());
      int mark = message.lastIndexOf(LINE_MARK);
      int line = mark < 0 ? -1 : Text.number(message.substring(mark + LINE_MARK.length()));
      throw text.fault(
          Math.max(1, line - TemplateText.ADDED_LINES),
          Text.oneLine(line < 0 ? message : message.substring(0, mark)));
    }
    return text;
  }

  /** As the standard says, an unknown name is empty. It is most often a slip, so it is told too. */
  String fill(Object data, Backdrop.Flaws flaws) {
    missed.clear();
    String text;
    try {
      text = execute(data, false);
    } catch (MustacheException.Context unknown) {
      int line = unknown.lineNo - TemplateText.ADDED_LINES;
      flaws.report(
          fileWith(unknown.key, line).location(),
          line,
          "there is no field '" + Text.abbreviate(unknown.key) + "' here, so it is left empty");
      text = execute(data, true);
    }
    tellOfUnknownSections(data, flaws);
    return text;
  }

  /**
   * A section may test for a field that only some objects have, so only one that none has is told.
   */
  private void tellOfUnknownSections(Object data, Backdrop.Flaws flaws) {
    forgetFieldsOf(data);
    for (TemplateText text : files()) {
      for (TemplateText.Tag tag : text.tags()) {
        if (Text.isOneOf(tag.kind(), "#^") && missed.removeAll(Text.split(tag.name(), '.'))) {
          flaws.report(
              text.file.location(),
              text.lineOf(tag),
              "there is no field '"
                  + Text.abbreviate(tag.name())
                  + "', so this section counts as false");
        }
      }
    }
  }

  private void forgetFieldsOf(@Nullable Object data) {
    if (data instanceof Map<?, ?> fields && !missed.isEmpty()) {
      missed.removeIf(fields::containsKey);
      fields.values().forEach(this::forgetFieldsOf);
    } else if (data instanceof List<?> items && !missed.isEmpty()) {
      items.forEach(this::forgetFieldsOf);
    }
  }

  private String execute(Object data, boolean allowsUnknown) {
    loads = 0;
    return compiler(allowsUnknown).compile(main.forEngine()).execute(data);
  }

  private SourceFile fileWith(String name, int line) {
    for (TemplateText text : files()) {
      if (text.tags().stream()
          .anyMatch(tag -> text.lineOf(tag) == line && tag.name().contains(name))) {
        return text.file;
      }
    }
    return main.file;
  }

  private Reader load(String asked) {
    TemplateText.Include include = TemplateText.Include.of(asked);
    String name = include.name();
    TemplateText partial = loaded.get(name);
    SourceFile file = partial == null ? partials.apply(name) : partial.file;
    if (file == null || ++loads > MOST_PARTIALS) {
      throw faultOfPartial(
          name,
          file == null
              ? "is no file in the template's folder"
              : "is included more than 1,000 times; does it include itself?");
    }
    partial = partial == null ? checked(file) : partial;
    loaded.put(name, partial);
    return new StringReader(partial.indented(include.indent()).forEngine());
  }

  private RefusedInput faultOfPartial(String name, String cause) {
    String message = "the partial '" + Text.abbreviate(name) + "' " + cause;
    for (TemplateText text : files()) {
      for (TemplateText.Tag tag : text.tags()) {
        if (Text.isOneOf(tag.kind(), "><") && tag.name().equals(name)) {
          return text.fault(text.lineOf(tag), message);
        }
      }
    }
    return main.fault(1, message);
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
  private final class MapCollector extends BasicCollector {
    @Override
    public <K, V> Map<K, V> createFetcherCache() {
      return new HashMap<>();
    }

    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
      Mustache.VariableFetcher usual = super.createFetcher(context, name);
      // It would try a dotted name as one key first.
      return usual == null || name.indexOf('.') > 0
          ? null
          : (object, field) -> {
            Object value = usual.get(object, field);
            if (Template.NO_FETCHER_FOUND.equals(value)) {
              missed.add(field);
            }
            return value;
          };
    }
  }
}
