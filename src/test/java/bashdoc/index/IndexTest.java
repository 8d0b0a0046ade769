package bashdoc.index;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.model.Notation;
import bashdoc.model.Project;
import bashdoc.model.ShellFunction;
import bashdoc.model.SourceFile;
import bashdoc.parse.Depth;
import bashdoc.parse.ProjectParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexTest {
  private static final Project PROJECT =
      new ProjectParser(
              null,
              new Depth(false, true, false, false),
              Notation.AUTO,
              bashdoc.parse.Programs.NONE)
          .project(
              List.of(
                  source(
                      "b/two.sh", "# @file Two\n\n# @description x\nf() { :; }\n# @type\nBOX=\n"),
                  source(
                      "a/one.sh",
                      "f() { :; }\n\n\nf() { :; }\ng() { :; }\n# @description x\ng() { :; }\n"),
                  source("b/deep/three.sh", "# @section Nets\ng() { :; }\n"),
                  source(
                      "tool.sh",
                      "case $1 in db) case $2 in up) u ;; down) d ;; esac ;; ls|list) l ;; esac\n")));
  private static final Index INDEX = new Index(PROJECT);

  private static SourceFile source(String path, String text) {
    return new SourceFile(path, "/" + path, text);
  }

  @ParameterizedTest
  @CsvSource({
    "f, a/one.sh, 2, a/one.sh:1",
    "f, a/one.sh, 3, a/one.sh:4",
    "f, b/deep/three.sh, 1, b/two.sh:4",
    "f, tool.sh, 1, b/two.sh:4",
    "g, a/one.sh, 5, a/one.sh:7",
    "g, b/deep/three.sh, 1, b/deep/three.sh:2"
  })
  void aNameMeansTheNearestDefinitionOrElseTheDocumentedOne(
      String name, String path, int line, String expected) {
    Located<ShellFunction> found = INDEX.function(name, path, line);
    assertThat(found.script().path() + ":" + found.item().line()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Two", "two.sh", "../two.sh", "b/two.sh"})
  void aScriptIsFoundByTitleNameOrPath(String name) {
    assertThat(INDEX.script(name, "b/deep/three.sh").path()).isEqualTo("b/two.sh");
  }

  @Test
  void findsVariablesTypesAndSections() {
    assertThat(INDEX.variable("${BOX[0]}", "tool.sh", 1))
        .isNotNull()
        .isEqualTo(INDEX.type("BOX", "tool.sh", 1));
    assertThat(INDEX.section("Nets", "tool.sh", 1).item().line()).isOne();
    assertThat(INDEX.function("h", "tool.sh", 1)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"db up, 2", "tool db, 1", "db:down, 2", "ls, 1", "g, 0"})
  void aSelectionNamesACommandWithOrWithoutItsProgram(String name, int ancestors) {
    assertThat(Selection.of(PROJECT, name).ancestors()).isEqualTo(ancestors);
  }

  @Test
  void anUnknownNameGetsSuggestions() {
    assertThat(Selection.of(PROJECT, "lst")).isNull();
    assertThat(Selection.suggestions(PROJECT, "lst")).containsExactly("list");
  }
}
