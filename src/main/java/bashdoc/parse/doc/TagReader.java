package bashdoc.parse.doc;

import bashdoc.model.CommentRule;
import bashdoc.model.Example;
import bashdoc.model.ExitCode;
import bashdoc.model.Label;
import bashdoc.model.Ledger;
import bashdoc.model.Param;
import bashdoc.model.Reference;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import java.util.ArrayList;
import java.util.List;

/** Puts each entry of a comment into its field of a doc. */
public final class TagReader {
  private static final List<String> WRITE_HINTS =
      Text.words("(set (modif (writ (out (update (rw (wo) (export (init (populat");

  final Findings findings;
  final Ledger ledger;
  private final ParamReader params;

  public TagReader(TypeWords types, Findings findings, Ledger ledger) {
    params = new ParamReader(types);
    this.findings = findings;
    this.ledger = ledger;
  }

  /** Enters in the ledger that a draft has an entry's text. */
  void credit(Entry entry, DocDraft doc) {
    if (doc.owner != null) {
      ledger.give(entry.range(), doc.owner);
    }
  }

  void read(Entry entry, DocDraft doc) {
    credit(entry, doc);
    String text = entry.text();
    switch (entry.tag()) {
      case BRIEF, DESCRIPTION -> doc.describe(text);
      case DEPRECATED -> doc.deprecations.add(text);
      case INTERNAL -> {
        doc.internal = true;
        doc.describe(text);
      }
      case NOARGS -> readNoArgs(entry, doc);
      case ARG, OPTION, SET, ENV, GLOBAL, SEE -> readNamed(entry, doc);
      case EXITCODE, RETURN -> readExitCode(entry, doc);
      case STDIN -> addUnlessEmpty(text, doc.stdin);
      case STDOUT -> addUnlessEmpty(text, doc.stdout);
      case STDERR -> addUnlessEmpty(text, doc.stderr);
      case EXAMPLE ->
          doc.examples.addAll(
              text.isEmpty()
                  ? List.of()
                  : List.of(new Example(text, entry.range(), entry.name().equals("doctest"))));
      case USAGE -> doc.labels.add(new Label(Label.USAGE, text, entry.range()));
      case UNKNOWN -> readUnknown(entry, doc);
      case END_SECTION, HEADER, PROGRAM, VARIABLE -> doc.describe(entry.isProse() ? "" : text);
      default ->
          doc.labels.add(
              new Label(entry.isProse() ? entry.qualifier() : entry.name(), text, entry.range()));
    }
  }

  /** For a comment whose owner is no function, variable or file. */
  public DocDraft readAll(List<Entry> entries, CommentRule rule, Ledger.Owner owner) {
    DocDraft doc = DocDraft.of(owner.kind(), owner.name(), owner.line());
    for (Entry entry : entries) {
      ledger.place(entry.range().line(), entry.range().endLine(), rule, owner);
      read(entry, doc);
    }
    return doc;
  }

  Param variable(Entry entry) {
    return params.variable(entry);
  }

  private static void addUnlessEmpty(String text, List<String> values) {
    if (!text.isEmpty()) {
      values.add(text);
    }
  }

  private void readNamed(Entry entry, DocDraft doc) {
    Tag tag = entry.tag();
    if (entry.text().isEmpty()) {
      findings.report(entry.range(), Rule.MISSING_NAME, "@" + entry.name() + " needs a name");
    } else if (List.of("none", "no").contains(Text.lower(Text.strip(entry.text(), ".<>()")))) {
      if (tag == Tag.ARG) {
        ledger.setAside(entry.range().line(), CommentRule.MARKUP);
        doc.noArgs = true;
      } else {
        doc.labels.add(new Label(entry.name(), entry.text(), entry.range()));
      }
    } else if (tag == Tag.ARG || tag == Tag.OPTION) {
      readParameter(entry, doc);
    } else if (tag == Tag.SEE) {
      readSee(entry, doc);
    } else {
      readVariable(entry, doc);
    }
  }

  private void readParameter(Entry entry, DocDraft doc) {
    OptionSyntax syntax = OptionSyntax.read(entry.text());
    if (syntax == null
        && (entry.tag() == Tag.ARG
            || entry.text().startsWith("$")
            || (entry.isProse() && entry.text().startsWith("<")))) {
      for (String text : SeveralNames.ofArguments(entry.text())) {
        readArgument(entry.withText(text), doc);
      }
      return;
    }
    if (syntax == null && entry.isProse()) {
      doc.addToLabel(new Label("options", entry.text(), entry.range()));
      return;
    }
    ParamDraft option = syntax == null ? new ParamDraft() : syntax.toParam();
    if (syntax == null) {
      option.name = Text.firstWord(entry.text());
      option.description = ParamText.withoutSeparator(Text.afterFirstWord(entry.text()));
      findings.report(
          entry.range(),
          Rule.INVALID_TAG,
          "@" + entry.name() + " must start with an option such as -v or --verbose");
    }
    option.flag &= !entry.name().equals("opt") || !entry.text().startsWith("[");
    doc.declaresSwitch |= entry.name().equals("flag");
    option.written = entry.text();
    option.range = entry.range();
    ParamText.applyHints(option);
    doc.options.add(option.build());
  }

  private void readArgument(Entry entry, DocDraft doc) {
    Param arg = params.argument(entry, doc.args.size());
    boolean unique = arg.number() >= 0 || (entry.name().equals("arg") && !arg.multiple());
    if (!doc.argNames.add(arg.name()) && unique && !entry.isProse()) {
      findings.report(
          entry.range(), Rule.DUPLICATE_ARG, Text.abbreviate(arg.name()) + " is documented twice");
    }
    if (doc.noArgs && doc.args.isEmpty()) {
      reportConflict(entry);
    }
    doc.args.add(arg);
  }

  private void readNoArgs(Entry entry, DocDraft doc) {
    if (!doc.args.isEmpty() && !doc.noArgs) {
      reportConflict(entry);
    }
    doc.noArgs = true;
    doc.describe(entry.text());
  }

  private void reportConflict(Entry entry) {
    if (!entry.isProse()) {
      findings.report(
          entry.range(),
          Rule.NOARGS_CONFLICT,
          "@noargs and @arg contradict each other; remove one");
    }
  }

  private void readVariable(Entry entry, DocDraft doc) {
    for (String text : SeveralNames.ofVariables(entry.text())) {
      readOneVariable(entry.withText(text), doc);
    }
  }

  private void readOneVariable(Entry entry, DocDraft doc) {
    Param variable = params.variable(entry);
    boolean written =
        entry.qualifier().contains("out")
            || Text.containsAny(
                "(" + entry.qualifier() + Text.lower(" " + variable.description()), WRITE_HINTS);
    boolean sets = entry.tag() == Tag.SET || (entry.tag() == Tag.GLOBAL && written);
    if (sets) {
      doc.sets.add(variable);
    }
    if (!sets || Text.tokens(entry.qualifier(), ", ").contains("in")) {
      doc.uses.add(variable);
    }
  }

  /** Lines that are each one word are a list of references. Otherwise they are one sentence. */
  private static void readSee(Entry entry, DocDraft doc) {
    if (entry.text().startsWith("- ") || entry.text().startsWith("* ")) {
      readSeeList(entry, doc);
      return;
    }
    List<String> words = Text.words(entry.text());
    boolean list =
        words.size() == Text.count(entry.text(), '\n') + 1
            || (words.size() == Text.count(entry.text(), ',') + 1
                && Text.isName(entry.text(), ", :.-()"));
    for (String text : list ? words : List.of(entry.text())) {
      doc.see.add(
          new Reference(words.size() > 1 && list ? Text.stripEnd(text, ",") : text, entry.range()));
    }
  }

  private static void readSeeList(Entry entry, DocDraft doc) {
    List<String> items = new ArrayList<>();
    for (String line : Text.split(entry.text(), '\n')) {
      if (line.startsWith("- ") || line.startsWith("* ")) {
        items.add(Text.afterFirstWord(line));
      } else {
        items.set(items.size() - 1, Text.last(items) + "\n" + Text.trim(line));
      }
    }
    items.forEach(item -> doc.see.add(new Reference(Text.trim(item), entry.range())));
  }

  private static void readExitCode(Entry entry, DocDraft doc) {
    ExitCode exit = ExitCodeSyntax.read(entry.text(), entry.range());
    if (entry.tag() == Tag.RETURN && exit.code().isEmpty()) {
      Label label =
          new Label(entry.isProse() ? "returns" : entry.name(), entry.text(), entry.range());
      if (entry.isProse()) {
        doc.addToLabel(label);
      } else {
        doc.labels.add(label);
      }
    } else if (!entry.text().isEmpty()) {
      doc.exitCodes.add(exit);
    }
  }

  private void readUnknown(Entry entry, DocDraft doc) {
    String meant = Tag.meantBy(entry.name());
    String unknown = "unknown tag @" + Text.abbreviate(entry.name());
    if (meant == null) {
      findings.report(entry.range(), Rule.UNKNOWN_TAG, unknown + " is kept as a labelled line");
    } else {
      findings.report(entry.range(), Rule.MISSPELT_TAG, unknown + "; did you mean @" + meant + "?");
    }
    doc.labels.add(new Label(entry.name(), entry.text(), entry.range()));
  }
}
