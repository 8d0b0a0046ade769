package bashdoc.render.page;

import bashdoc.model.Text;

/** A program that builds a site from Markdown pages. Each reads Markdown in a way of its own. */
public enum Site {
  MKDOCS,
  DOCUSAURUS,
  JEKYLL;

  /** Whether its parser is older than CommonMark, and so stricter about lists and fences. */
  public boolean predatesCommonMark() {
    return this != DOCUSAURUS;
  }

  /** The name of a folder or a page, changed if the generator would leave it out or trip on it. */
  String usableName(String name, boolean isTopFolder) {
    if (this == MKDOCS) {
      return isTopFolder && name.equals("templates") ? "templates-dir" : name;
    }
    StringBuilder plain = new StringBuilder(name.startsWith("_") ? "under" : "");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain.append(c >= 0x80 || Text.isWordChar(c) || c == '.' ? c : '-');
    }
    return plain + (this == JEKYLL && isTopFolder && name.equals("vendor") ? "-dir" : "");
  }
}
