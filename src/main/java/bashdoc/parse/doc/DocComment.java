package bashdoc.parse.doc;

import bashdoc.parse.comment.CommentBlock;
import bashdoc.parse.comment.Entry;
import bashdoc.parse.comment.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A comment block, cut into entries. */
record DocComment(CommentBlock block, List<Entry> entries) {
  boolean has(Tag tag) {
    return count(tag) > 0;
  }

  /** Whether it has such an entry, also where a convention and no tag gave it. */
  boolean says(Tag tag) {
    for (Entry entry : entries) {
      if (entry.tag() == tag) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has more than a description, as a header with labels does. */
  boolean hasParts() {
    for (Entry entry : entries) {
      if (entry.tag() != Tag.DESCRIPTION) {
        return true;
      }
    }
    return false;
  }

  /** How often a tag is written out. */
  int count(Tag tag) {
    int count = 0;
    for (Entry entry : entries) {
      count += entry.tag() == tag && !entry.isProse() ? 1 : 0;
    }
    return count;
  }

  String textOf(Tag tag) {
    for (Entry entry : entries) {
      if (entry.tag() == tag) {
        return entry.text();
      }
    }
    return "";
  }

  /** The first tag, known or not. */
  @Nullable Entry firstTag() {
    for (Entry entry : entries) {
      if (!entry.isProse()) {
        return entry;
      }
    }
    return null;
  }

  boolean hasDocTag() {
    for (Entry entry : entries) {
      if (entry.isDocTag()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has tags that only make sense for something that can be called. */
  boolean describesCall() {
    return has(Tag.ARG)
        || has(Tag.OPTION)
        || has(Tag.NOARGS)
        || has(Tag.EXITCODE)
        || has(Tag.RETURN)
        || has(Tag.STDIN)
        || has(Tag.STDOUT)
        || has(Tag.STDERR)
        || has(Tag.SET);
  }
}
