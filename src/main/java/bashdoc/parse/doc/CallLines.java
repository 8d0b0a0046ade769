package bashdoc.parse.doc;

import bashdoc.analysis.Definition;
import bashdoc.model.CommentRule;
import bashdoc.model.Ledger;
import bashdoc.model.Text;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.LabelledHeader;
import bashdoc.parse.comment.Sentences;
import bashdoc.parse.comment.Tag;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a plain comment that are the function's name, alone or with its parameters.
 */
final class CallLines {
  private static final List<String> HEADINGS = List.of("usage", "syntax", "syntaxes", "synopsis");

  private final Definition function;
  private @Nullable Set<String> variables;

  private final Ledger ledger;

  private CallLines(Definition function, Ledger ledger) {
    this.function = function;
    this.ledger = ledger;
  }

  /** The entries, with each such line as a usage line. The name alone says nothing, and goes. */
  static List<Entry> takeOut(List<Entry> entries, Definition function, Ledger ledger) {
    List<Entry> all = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      String text = entry.text();
      if (entry.isProse() && entry.tag() == Tag.DESCRIPTION && text.contains(function.name())) {
        new CallLines(function, ledger).split(entry, all);
      } else if (entry.tag() == Tag.FN
          && text.startsWith(function.name() + "(")
          && !text.endsWith("()")) {
        all.add(new Entry(Tag.USAGE, entry.name(), "", text, entry.range()));
      } else if (entry.tag() == Tag.UNKNOWN
          && Text.stripEnd(Text.before(text, "\n"), "() ").equals(function.name())) {
        // As in "@function stir", which the description follows.
        all.add(new Entry(Tag.FN, entry.name(), "", function.name(), entry.range()));
        all.add(Entry.prose(Text.trim(Text.from(text, Text.find(text, 0, "\n"))), entry.range()));
      } else {
        all.add(entry);
      }
    }
    return all;
  }

  private void split(Entry entry, List<Entry> into) {
    List<String> lines = Text.split(entry.text(), '\n');
    List<String> kept = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    boolean fenced = false;
    boolean introduced = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String text = Text.trim(line);
      fenced ^= text.startsWith("```");
      // Below "For example:", a call belongs to that sentence.
      boolean free =
          !fenced && !introduced && text.contains(function.name()) && !isInSentence(lines, i);
      int dash = text.indexOf(" - ");
      if (free
          && dash > 0
          && Text.hasAny(text.substring(0, dash), "<[")
          && isCall(text.substring(0, dash))) {
        calls.add(Text.trim(text.substring(0, dash)));
        kept.add(Text.trim(text.substring(dash + " - ".length())));
      } else if (free && isCall(text)) {
        calls.add(text);
        if (!kept.isEmpty() && HEADINGS.contains(Text.lower(Text.trim(Text.last(kept))))) {
          kept.remove(kept.size() - 1);
          setAside(entry, i - 1, CommentRule.MARKUP);
        }
      } else if (free && isOnlyName(text)) {
        setAside(entry, i, CommentRule.OWN_NAME);
      } else {
        kept.add(line);
        introduced =
            text.isEmpty()
                ? introduced
                : text.endsWith(":")
                    || (introduced && (Text.indent(line) > 0 || text.startsWith(function.name())));
      }
    }
    String rest = String.join("\n", kept).replace("\n\n\n", "\n\n");
    into.add(entry.withText(Text.trimEnd(Text.from(rest, Text.skip(rest, 0, "\n")))));
    if (!calls.isEmpty()) {
      into.add(Entry.untagged(Tag.USAGE, String.join("\n", calls), entry.range()));
    }
  }

  private void setAside(Entry entry, int index, CommentRule rule) {
    ledger.setAside(
        entry.lines().isEmpty() ? entry.range().line() + index : entry.lines().get(index).line(),
        rule);
  }

  /** The line above breaks off, or a sentence runs on around a line that is set in. */
  private static boolean isInSentence(List<String> lines, int index) {
    String above = index == 0 ? "" : lines.get(index - 1);
    boolean goesOn = index + 1 < lines.size() && Sentences.startsInLowerCase(lines.get(index + 1));
    return Sentences.breaksOff(above)
        || (Sentences.isOpen(above)
            && goesOn
            && Text.indent(lines.get(index)) > Text.indent(lines.get(index + 1)));
  }

  /** Also after a label of one word, such as "Name:", unless that says how to call it. */
  private boolean isOnlyName(String line) {
    String label = Text.trim(Text.before(line, ":"));
    boolean labelled =
        !line.startsWith(function.name())
            && Text.isName(label, "")
            && LabelledHeader.tagNamed(label) == null;
    return Text.strip(labelled ? Text.from(line, line.indexOf(':') + 1) : line, "() :\t")
        .equals(Text.strip(function.name(), ":"));
  }

  private boolean isCall(String line) {
    if (!Text.stripEnd(Text.firstWord(line), "()").equals(function.name())) {
      return false;
    }
    List<String> words = Text.words(Text.afterFirstWord(line));
    int depth = 0;
    boolean quoted = false;
    for (String word : words) {
      if (depth == 0 && !quoted && !isParameter(word)) {
        return false;
      }
      depth += Text.count(word, '<') + Text.count(word, '[') + Text.count(word, '{');
      depth =
          Math.max(
              0, depth - Text.count(word, '>') - Text.count(word, ']') - Text.count(word, '}'));
      quoted ^= Text.count(word, '"') % 2 == 1;
    }
    return !words.isEmpty();
  }

  /**
   * A plain word is one only if the code has a variable of that name. Else it starts a sentence.
   */
  private boolean isParameter(String word) {
    String bare = Text.stripEnd(word, ".,…");
    if (word.equals("-") || word.equals("--") || (word.endsWith(".") && !word.endsWith(".."))) {
      return false;
    }
    return bare.isEmpty()
        || Text.isOneOf(word.charAt(0), "<[{$\"|-")
        || (Text.isName(bare, "-=|")
            && (bare.equals(Text.upper(bare)) || Text.hasAny(bare, "_-|=") || hasVariable(bare)));
  }

  private boolean hasVariable(String name) {
    if (variables == null) {
      Set<String> names = new HashSet<>();
      function
          .node()
          .walk(
              node -> {
                if (node instanceof WordPart.Target target) {
                  names.addAll(Text.tokens(Text.lower(target.name()), "_"));
                }
                return true;
              });
      variables = names;
    }
    return variables.contains(Text.lower(name));
  }
}
