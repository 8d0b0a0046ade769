package bashdoc.render.page;

import bashdoc.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps links alive. A page is first written with a slot for each link, and the slots are filled
 * once every page has told where its anchors are. A link that leads nowhere becomes plain text.
 */
public final class Links {
  /** No script's text holds this character. */
  private static final char MARK = '\0';

  private final Map<String, Place> places = new HashMap<>();
  private final List<String> slots = new ArrayList<>();

  private final List<Heading> unindexed = new ArrayList<>();

  private record Heading(String text, String page, String anchor) {}

  private record Place(String page, String anchor) {}

  /** Renders a link in one format. */
  public interface Speller {
    void link(StringBuilder out, String url, String text);
  }

  /** Records where a key is shown. The anchor is "" for the top of a page. */
  public void declare(String key, String page, String anchor) {
    places.putIfAbsent(key, new Place(page, anchor));
  }

  /**
   * Records a heading, under its key and for the links that comments write out, such as "#usage".
   */
  public void declareHeading(String heading, @Nullable String key, String page, String anchor) {
    if (key != null) {
      declare(key, page, anchor);
    }
    unindexed.add(new Heading(heading, page, anchor));
  }

  /** Few comments link to a heading, so headings become keys only when one does. */
  private void indexHeadings() {
    for (Heading heading : unindexed) {
      String slug = Anchors.slug(heading.text);
      declare(heading.page + "#" + heading.anchor, heading.page, heading.anchor);
      declare("#" + slug, heading.page, heading.anchor);
      // Links written for shdoc lack their underscores.
      declare("#" + slug.replace("_", ""), heading.page, heading.anchor);
    }
    unindexed.clear();
  }

  /** Writes the start of a slot. Its text follows, and then {@link #close}. */
  public void open(StringBuilder out, String key) {
    out.append(MARK).append(slots.size()).append(MARK);
    slots.add(key);
  }

  public void close(StringBuilder out) {
    out.append(MARK);
  }

  /** The address of a key as seen from a page, or null if no page shows it. */
  public @Nullable String url(String key, String page) {
    if (key.contains("#")) {
      indexHeadings();
    }
    Place place = places.get(key.startsWith("#") ? page + key : key);
    place = place == null && key.startsWith("#") ? places.get("#" + Anchors.slug(key)) : place;
    if (place == null) {
      return null;
    }
    String fragment = place.anchor.isEmpty() ? "" : "#" + place.anchor;
    if (place.page.equals(page)) {
      return fragment.isEmpty() ? null : fragment;
    }
    return between(page, place.page) + fragment;
  }

  /** The address of one file of the output folder as seen from another. A site has very many. */
  public static String between(String from, String to) {
    int shared = 0;
    for (int i = 0; i < from.length() && i < to.length() && from.charAt(i) == to.charAt(i); i++) {
      shared = from.charAt(i) == '/' ? i + 1 : shared;
    }
    String down = Urls.encodePath(to.substring(shared));
    int up = Text.count(from.substring(shared), '/');
    return up == 0 ? down : "../".repeat(up) + down;
  }

  public String fill(String draft, String page, Speller speller) {
    if (draft.indexOf(MARK) < 0) {
      return draft;
    }
    StringBuilder out = new StringBuilder(draft.length() + draft.length() / 8);
    int done = 0;
    for (int start = draft.indexOf(MARK); start >= 0; start = draft.indexOf(MARK, done)) {
      int middle = draft.indexOf(MARK, start + 1);
      int end = draft.indexOf(MARK, middle + 1);
      out.append(draft, done, start);
      String url = url(slots.get(Integer.parseInt(draft.substring(start + 1, middle))), page);
      String text = draft.substring(middle + 1, end);
      if (url == null) {
        out.append(text);
      } else {
        speller.link(out, url, text);
      }
      done = end + 1;
    }
    return out.append(draft, done, draft.length()).toString();
  }
}
