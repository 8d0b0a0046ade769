package bashdoc.render.page;

/** A program that builds a site from Markdown pages. Each reads Markdown in a way of its own. */
public enum Site {
  MKDOCS,
  DOCUSAURUS,
  JEKYLL
}
