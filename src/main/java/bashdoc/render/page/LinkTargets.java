package bashdoc.render.page;

import org.jspecify.annotations.Nullable;

/** Finds what the names and addresses in a comment lead to. */
public interface LinkTargets {
  /** The key of the function that a code span names, or null. */
  @Nullable String mentionKey(String code);

  /** The key of the script or function whose page an address names, or null. */
  @Nullable String pageKey(String url);
}
