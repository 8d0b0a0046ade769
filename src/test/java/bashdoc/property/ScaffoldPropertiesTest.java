package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Scratch;
import bashdoc.model.SourceFile;
import bashdoc.syntax.Parser;
import bashdoc.syntax.TreeText;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ScaffoldPropertiesTest extends Scratch {
  /** Each "@" becomes a new function's name. */
  private static final List<String> PIECES =
      List.of(
          "@() { local x=$1 y=${2:-it\\'s}; return 4; }",
          "function @ {\n  cat <<E\nh() { :; }\nE\n}",
          "\t@() ( G=$H )",
          "true &&",
          "true && \\",
          "cat <<E; true\n@() { :; }\nE",
          "x='\n@() { :; }\n'",
          "if :; then\n  @() { \"$@\"; }\nfi",
          "x=$(\n@() { :; }\n)",
          "x=`\n@() { echo ${1:-a}; }\n`",
          "# shellcheck disable=SC1",
          "# --- Part ---",
          "",
          "case $1 in\na)\n@() { while getopts a:b o; do :; done; }\n;;\nesac",
          ": |",
          "@()\n{ :; }",
          "# A remark \\",
          "cat <<E\n$(\n@() { :; }\n)\nE",
          "cat <<E; @() { :; }\ntext\nE");

  @Test
  void aPatchedScriptHasTheSameSyntaxTreeAndNeedsNoSecondPatch() {
    Random random = new Random(14);
    Map<String, String> scripts = new TreeMap<>();
    for (int file = 0; file < 400; file++) {
      StringBuilder script = new StringBuilder();
      for (int piece = random.nextInt(8); piece >= 0; piece--) {
        script
            .append(PIECES.get(random.nextInt(PIECES.size())).replaceAll("@(?=[( ])", "f" + piece))
            .append('\n');
      }
      scripts.put("s" + file + ".sh", script + "last() { :; }\n");
    }
    scripts.forEach(this::write);
    write("patch", run("--scaffold", ".").succeeded());
    shell("git init -q . && git apply patch").succeeded();

    assertThat(scripts.keySet().stream().filter(name -> !read(name).equals(scripts.get(name))))
        .hasSizeGreaterThan(300);
    scripts.forEach(
        (name, script) -> assertThat(treeOf(read(name))).as(script).isEqualTo(treeOf(script)));
    assertThat(run("--scaffold", ".").succeeded()).isEmpty();
  }

  private static String treeOf(String script) {
    return TreeText.of(Parser.parse(new SourceFile("a.sh", "/a.sh", script)).root(), script);
  }
}
