package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Programs;
import bashdoc.analysis.Definition;
import bashdoc.analysis.Outline;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserPropertiesTest {
  /** NAME is a function that must be found, and BODY takes the piece before. */
  private static final List<String> PIECES =
      List.of(
          "NAME() { :; }",
          "function NAME {\nBODY\n}",
          "NAME ()\n(\nBODY\n)",
          "if x; then\nBODY\nfi",
          "case $x in\n(a|b)\nBODY\n;;\nesac",
          "while read -r x; do\nBODY\ndone <<<\"$y\"",
          "cat <<'E'\nfake() { it's\nE",
          "x=\"\nfake() { $(echo '\"') }\n\"",
          "# fake() { it's",
          "a=() b=(1 # )\n)",
          "echo $((1 << 2)) ${#a[@]} '{' \\\"",
          "[[ $a =~ (b|c) ]]",
          "y=$(\nBODY\n)",
          "# @description Words.\nNAME() { echo }; }");

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(PIECES).list().ofMaxSize(25);
  }

  private static String script(List<String> pieces, List<String> planted) {
    Deque<String> done = new ArrayDeque<>();
    for (String piece : pieces) {
      String name = "fn" + planted.size();
      if (piece.contains("NAME")) {
        planted.add(name);
      }
      done.add(
          piece
              .replace("NAME", name)
              .replace(
                  "BODY",
                  piece.contains("BODY") && !done.isEmpty() ? done.removeLast() + "\n:" : ":"));
    }
    return String.join("\n", done) + "\n";
  }

  @Property(seed = "1", tries = 500)
  void generatedScriptsGiveExactlyThePlantedFunctions(@ForAll("pieces") List<String> pieces) {
    List<String> planted = new ArrayList<>();
    Outline outline =
        new Outline(Parser.parse(new SourceFile("a.sh", "/a.sh", script(pieces, planted))));
    assertThat(outline.definitions())
        .extracting(Definition::name)
        .containsExactlyInAnyOrderElementsOf(planted);
    assertThat(outline.problems()).isEmpty();
  }

  @Property(seed = "2", tries = 100)
  void crlfChangesNothing(@ForAll("pieces") List<String> pieces) {
    String script = script(pieces, new ArrayList<>());
    assertThat(Programs.onText(script.replace("\n", "\r\n"), "-f", "json"))
        .isEqualTo(Programs.onText(script, "-f", "json"));
  }
}
