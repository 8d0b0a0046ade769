package bashdoc.render.page;

import bashdoc.index.FileGraph;
import bashdoc.index.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A heading with its text and the topics below it. The root of a page is a topic too. */
public final class Topic {
  /** What a topic documents. */
  public enum Kind {
    GROUP,
    SETTINGS,
    FILE,
    SECTION,
    FUNCTION,
    ALIAS,
    COMMAND
  }

  public final Kind kind;
  public final String key;
  public final String name;
  public final List<Topic> children = new ArrayList<>(0);

  /** The name in a nested list, where the parent's name goes without saying. */
  public String shortName;

  public boolean deprecated;
  public @Nullable Origin origin;

  /** Where a member stands in its script. */
  int line;

  public @Nullable String manSection;

  /** A function's code, on a site. */
  public @Nullable Unit unit;

  /** What a site opens with. */
  public List<Block> front = List.of();

  /** A picture that only Markdown and HTML can show. */
  public @Nullable FileGraph graph;

  /** The body and the code are made on demand, so that a large project is never all in memory. */
  Supplier<List<Part>> body = List::of;

  Supplier<List<Block>> lead = List::of;
  Supplier<String> code = () -> "";

  Topic(Kind kind, String key, String name) {
    this.kind = kind;
    this.key = key;
    this.name = name;
    shortName = name;
  }

  void addParts(Supplier<List<Part>> more) {
    Supplier<List<Part>> first = body;
    body =
        () -> {
          List<Part> all = new ArrayList<>(first.get());
          all.addAll(more.get());
          return all;
        };
  }

  public List<Part> parts() {
    return body.get();
  }

  /** The first sentence of the description. */
  public List<Inline> summary() {
    return Summary.of(lead.get());
  }

  /** A function's source, or "". */
  public String code() {
    return code.get();
  }

  /** What follows a function's name when it is called, on a site. Else "". */
  public String parameters() {
    return unit == null || unit.function == null
        ? ""
        : Signature.ifComplete(unit.function).substring(name.length());
  }

  /** Whether its name is something that one types. */
  public boolean isCode() {
    return kind == Kind.FUNCTION || kind == Kind.ALIAS || kind == Kind.COMMAND;
  }

  public Inline title() {
    return isCode() ? Inline.code(name) : Inline.plain(name);
  }
}
