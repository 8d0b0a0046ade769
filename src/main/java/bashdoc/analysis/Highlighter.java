package bashdoc.analysis;

import bashdoc.model.RefusedInput;
import bashdoc.model.Text;
import bashdoc.model.Token;
import bashdoc.syntax.Comment;
import bashdoc.syntax.Heredoc;
import bashdoc.syntax.Node;
import bashdoc.syntax.Parser;
import bashdoc.syntax.SimpleCommand;
import bashdoc.syntax.Tree;
import bashdoc.syntax.Word;
import bashdoc.syntax.WordPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds the stretches of a listing that get a colour. */
public final class Highlighter {
  private static final List<String> LIKE_KEYWORDS =
      List.of("return", "exit", "local", "declare", "typeset", "export", "readonly");

  private final List<Token> tokens = new ArrayList<>();

  private Highlighter() {}

  /** In order, and none inside another. */
  public static List<Token> tokens(String code) {
    Tree tree;
    try {
      tree = Parser.parseSnippet(code);
    } catch (RefusedInput tooDeep) {
      return List.of();
    }
    Highlighter highlighter = new Highlighter();
    tree.root().walk(highlighter::visit);
    List<Token> all = highlighter.tokens;
    for (Comment comment : tree.comments()) {
      all.add(
          new Token(
              Token.Kind.COMMENT, comment.start(), comment.start() + comment.text().length()));
    }
    BitSet keywords = tree.keywords();
    for (int start = keywords.nextSetBit(0);
        start >= 0;
        start = keywords.nextSetBit(keywords.nextClearBit(start))) {
      all.add(new Token(Token.Kind.KEYWORD, start, keywords.nextClearBit(start)));
    }
    all.sort(Comparator.comparingInt(Token::start));
    List<Token> outer = new ArrayList<>();
    for (Token token : all) {
      if (token.end() > token.start()
          && (outer.isEmpty() || Text.last(outer).end() <= token.start())) {
        outer.add(token);
      }
    }
    return outer;
  }

  private boolean visit(Node node) {
    if (node instanceof WordPart.DoubleQuoted
        || node instanceof Heredoc
        || (node instanceof WordPart.Quoted quoted && !quoted.isEscape())) {
      return add(Token.Kind.STRING, node);
    }
    if (node instanceof WordPart.Parameter) {
      return add(Token.Kind.VARIABLE, node);
    }
    if (node instanceof Word word
        && word.end() > word.start() + 1
        && word.startsWith("-")
        && word.parts().get(0) instanceof WordPart.Literal first) {
      tokens.add(
          new Token(
              Token.Kind.OPTION, word.start(), word.start() + Text.find(first.text(), 0, "=")));
    }
    Word name = node instanceof SimpleCommand command ? command.nameWord() : null;
    if (name != null && name.isPlain() && LIKE_KEYWORDS.contains(name.literal())) {
      add(Token.Kind.KEYWORD, name);
    }
    return true;
  }

  /** Returns false, since nothing inside gets a colour of its own. */
  private boolean add(Token.Kind kind, Node node) {
    tokens.add(new Token(kind, node.start(), node.end()));
    return false;
  }
}
