/** The API of bashdoc is its command line and its JSON, so no package is exported. */
module bashdoc {
  requires com.grack.nanojson;
  requires com.samskivert.jmustache;
  requires io.github.javadiffutils;
  requires org.apache.commons.cli;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires re2j;
  requires static org.jspecify;
}
