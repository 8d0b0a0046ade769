package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Rendered;
import bashdoc.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which scripts and functions reach a page, in which order, and what is said of the rest. */
class ChoosingTest extends Scratch {
  private static final String LIBRARY = "# Helps.\nhelp_me() { :; }\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!/usr/bin/env -S bash -e",
        "#!/usr/bin/env -Sbash -e",
        "#!/usr/bin/env -u X sh",
        "#!/command/with-contenv bash",
        "#!/sbin/openrc-run",
        "#autoload",
        "#compdef x"
      })
  void aFirstLineShowsAScript(String line) {
    write("service", line + "\n" + LIBRARY);
    write("other", "#!/usr/bin/env -S python -u\n" + LIBRARY);
    assertThat(paths(".")).containsExactly("service");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ". lib/tools.shl",
        "source \"$(dirname \"$0\")/../lib/tools.shl\"",
        "D=lib; f() { . \"$D/tools.shl\"; }",
        "for f in \"$HERE\"/lib/t*.shl; do . \"$f\"; done"
      })
  void aSourcedFileOfAnyNameIsRead(String code) {
    write("main.sh", code + "\n. ./site.conf\n. \"$1\"\n. ~/unused.shl\n");
    write("lib/tools.shl", ". lib/deeper\n" + LIBRARY);
    write("lib/deeper", LIBRARY);
    write("lib/unused.shl", LIBRARY);
    write("site.conf", "# A secret.\nKEY=1\n");
    assertThat(paths(".")).containsExactly("lib/deeper", "lib/tools.shl", "main.sh");
    assertThat(paths("main.sh")).containsExactly("main.sh");
  }

  @Test
  void anIncludeEntersOnlyTheHiddenFolderThatItNames() {
    write("a.sh", LIBRARY);
    write(".ci/b.sh", LIBRARY);
    write(".ci/c.sh", LIBRARY);
    write(".cache/d.sh", LIBRARY);
    assertThat(paths("--include", ".ci/b*", "--include", "d.sh", "--include", ".*h*", "."))
        .containsExactly(".ci/b.sh", "a.sh");
  }

  @Test
  void taggedFilesThatArePassedOverAreNamed() {
    write("a.sh", documented("a", "A."));
    write("b.inc", documented("b", "B."));
    write(".ci/c.sh", documented("c", "C."));
    assertThat(run(".").err()).contains("b.inc, .ci/c.sh; --why FILE").hasLineCount(1);
    Outcome settled = run("--include", "*.inc", "--exclude", ".ci", ".");
    assertThat(settled.succeeded()).contains("B.");
    assertThat(settled.err()).isEmpty();
  }

  @Test
  void commentedFunctionsInATaggedFileAreCounted() {
    String script = documented("a", "A.") + LIBRARY;
    assertThat(on(script).err())
        .contains("left out 1 function", "help_me (--why a.sh:4)", "--comments above");
    Outcome all = on(script, "--all");
    assertThat(all.succeeded()).contains("Helps.");
    assertThat(all.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-fmarkdown", "-fjson", "-fhelp", "--style=shdoc", "--include-internal"})
  void hiddenFunctionsAreLeftOut(String flag) {
    write("a.sh", documented("ns/_b", "Secret.") + documented("a", "Open.") + "c_c() { :; }\n");
    assertThat(run("--hide", "*_*", flag, "a.sh").succeeded())
        .contains("Open.")
        .doesNotContain("Secret.");
    assertThat(run("--hide", "*_*", "--min-coverage", "100", "a.sh").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "shdoc", "awkdoc"})
  void functionsAreSortedWithinTheirSections(String style) {
    String script =
        documented("c", "Third.")
            + documented("B", "Second.")
            + documented("a", "First.")
            + "# @section Late\n\n"
            + documented("aa", "Fourth.");
    assertThat(on(script, "--sort", "name", "--style", style).succeeded())
        .containsSubsequence("First.", "Second.", "Third.", "Fourth.");
    assertThat(on(script, "--sort", "size").refused()).contains("source", "name");
  }

  @Test
  void equalTitlesAreToldApart() {
    write("a/x.sh", "# @file Tools\n\n" + documented("a", "A."));
    write("b/x.sh", "# @file Tools\n\n" + documented("b", "B."));
    assertThat(Rendered.markdown(run(".").succeeded()).texts("h2"))
        .contains("Tools (a/x.sh)", "Tools (b/x.sh)");
  }

  @Test
  void aLinkToAScriptsPageLeadsToItsPartOfOnePage() {
    write(
        "src/a.sh", documented("a", "See [it](b.md#shutit), [all](./b.md) and [more](guide.md)."));
    write("src/b.sh", documented("shut_it", "B."));
    assertThat(run(".").succeeded())
        .contains("[it](#shut_it), [all](#srcbsh) and [more](guide.md)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-fhelp", "-fmarkdown"})
  void aFunctionInASectionCanBeShownAlone(String flag) {
    assertThat(on("# @section S\n\n" + documented("z", "Last."), "--show", "z", flag).succeeded())
        .contains("Last.");
  }
}
