package bashdoc.parse.doc;

import bashdoc.model.Doc;
import bashdoc.model.Example;
import bashdoc.model.ExitCode;
import bashdoc.model.Label;
import bashdoc.model.Ledger;
import bashdoc.model.Param;
import bashdoc.model.Reference;
import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link Doc} while its comments are being read. */
public final class DocDraft {
  public final List<Param> args = new ArrayList<>(0);
  public final List<Param> options = new ArrayList<>(0);
  public final List<Param> uses = new ArrayList<>(0);
  public final List<Example> examples = new ArrayList<>(0);
  public final List<Label> labels = new ArrayList<>(0);
  final List<Param> sets = new ArrayList<>(0);
  public final List<ExitCode> exitCodes = new ArrayList<>(0);
  final List<String> stdin = new ArrayList<>(0);
  final List<String> stdout = new ArrayList<>(0);
  final List<String> stderr = new ArrayList<>(0);
  final List<Reference> see = new ArrayList<>(0);
  final Set<String> argNames = new HashSet<>(1);
  final List<String> deprecations = new ArrayList<>(0);

  /** Null for a draft that is only read for its faults, or that a dialect fills. */
  Ledger.@Nullable Owner owner;

  /** Whether @flag has said that an option takes no value. */
  public boolean declaresSwitch;

  boolean noArgs;
  public boolean internal;
  boolean tagged;
  int firstLine = Integer.MAX_VALUE;

  /** Whether the comment makes its function count as documented. */
  boolean counts;

  private final List<String> paragraphs = new ArrayList<>(1);

  static DocDraft of(Ledger.Kind kind, String name, int line) {
    DocDraft draft = new DocDraft();
    draft.owner = new Ledger.Owner(kind, name, line);
    return draft;
  }

  public void describe(String text) {
    if (!text.isEmpty()) {
      paragraphs.add(text);
    }
  }

  /** Lines below one label stay below it. */
  void addToLabel(Label label) {
    Label last = labels.isEmpty() ? null : Text.last(labels);
    if (last != null && last.name().equals(label.name())) {
      labels.set(
          labels.size() - 1,
          new Label(last.name(), last.text() + "  \n" + label.text(), last.range()));
    } else {
      labels.add(label);
    }
  }

  public boolean hasDescription() {
    return !paragraphs.isEmpty();
  }

  public void addAll(Doc doc) {
    describe(doc.description());
    if (doc.deprecated() != null) {
      deprecations.add(doc.deprecated());
    }
    args.addAll(doc.args());
    noArgs |= doc.noArgs();
    options.addAll(doc.options());
    sets.addAll(doc.sets());
    uses.addAll(doc.uses());
    exitCodes.addAll(doc.exitCodes());
    examples.addAll(doc.examples());
    stdin.addAll(doc.stdin());
    stdout.addAll(doc.stdout());
    stderr.addAll(doc.stderr());
    see.addAll(doc.see());
    labels.addAll(doc.labels());
  }

  public Doc build() {
    return new Doc(
        paragraphs.size() == 1 ? paragraphs.get(0) : String.join("\n\n", paragraphs),
        deprecations.isEmpty() ? null : Text.trim(String.join("\n\n", deprecations)),
        argsInOrder(),
        noArgs,
        options,
        sets,
        uses,
        exitCodes,
        examples,
        stdin,
        stdout,
        stderr,
        see,
        labels);
  }

  /** Numbered arguments come by their numbers, and {@code $@} after them. */
  private List<Param> argsInOrder() {
    boolean inOrder = true;
    for (int i = 0; i < args.size(); i++) {
      if (!args.get(i).name().startsWith("$")) {
        return args;
      }
      inOrder &= i == 0 || placeOf(args.get(i - 1)) <= placeOf(args.get(i));
    }
    List<Param> sorted = inOrder ? args : new ArrayList<>(args);
    if (!inOrder) {
      sorted.sort(Comparator.comparingInt(DocDraft::placeOf));
    }
    return sorted;
  }

  private static int placeOf(Param arg) {
    int number = Text.number(arg.name().substring(1, Text.skipDigits(arg.name(), 1)));
    return number < 0 ? Integer.MAX_VALUE : number;
  }
}
