package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import bashdoc.model.Rule;
import bashdoc.model.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MessagesTest extends Scratch {
  @Test
  void aDiagnosticPointsAtItsSpot() {
    assertThat(on(":\n\t# @section\n").failed().err())
        .startsWith(
            "a.sh:2:4: error: @section needs a title [missing-title]\n    2 | \t# @section\n      | \t  ^\n");
  }

  @Test
  void allAreCollectedInOrderAndTheDocumentIsStillWritten() {
    write("b.sh", "# @see\nf() { :; }\necho '\n");
    write("a.sh", "# @section\n\n" + documented("g", "Kept."));
    Outcome outcome = run(".");
    assertThat(outcome.rules()).containsExactly("missing-title", "missing-name", "unterminated");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).contains("Kept.");
  }

  @Test
  void githubAnnotationsAreEscaped() {
    write("a,b.sh", "# @section\n");
    assertThat(run("--check", "--message-format", "github", ".").failed().out())
        .isEqualTo(
            "::error file=a%2Cb.sh,line=1,col=3,title=missing-title::a,b.sh:1:3: @section needs a title\n");
  }

  @Test
  void sarifIsAllThatIsOnStandardOutput() {
    write("a b.sh", "# @section\nf() { :; }\n");
    JsonNode log =
        json(
            run("--check", "--message-format", "sarif", "--min-coverage", "50", "-o", "doc.md", ".")
                .failed()
                .out());
    assertThat(column(log.at("/runs/0/results"), "ruleId"))
        .containsExactly("missing-title", "stale-output", "low-coverage");
    assertThat(column(log.at("/runs/0/tool/driver/rules"), "id"))
        .containsAll(column(log.at("/runs/0/results"), "ruleId"));
    assertThat(text(log, "/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri"))
        .isEqualTo("a%20b.sh");
  }

  private JsonNode sarifIn(String place, String... flags) {
    List<String> all = new ArrayList<>(List.of("--check", "--message-format", "sarif", "."));
    all.addAll(List.of(flags));
    return json(runIn(folder.resolve(place), null, all.toArray(new String[0])).out()).at("/runs/0");
  }

  @Test
  void everyResultHasAPlaceFromTheRootOfTheRepository() {
    write("pkg/a.sh", "# @section\n\n" + documented("a", "A."));
    write("pkg/b.sh", "b() { :; }\n");
    shell("git init -q .").succeeded();
    JsonNode log = sarifIn("pkg", "--min-coverage", "90", "-o", "doc.md");
    assertThat(log.get("results").findValues("uri").stream().map(JsonNode::asString))
        .containsExactly("pkg/a.sh", "pkg/doc.md", "pkg/b.sh");
    assertThat(text(log, "/results/0/locations/0/physicalLocation/region"))
        .isEqualTo("{\"startLine\":1,\"startColumn\":3,\"endLine\":1,\"endColumn\":11}");
    assertThat(runIn(folder.resolve("pkg"), null, "--check", "--message-format=github", ".").out())
        .startsWith("::error file=pkg/a.sh,line=1");
  }

  @Test
  void theLogNamesItsToolAndExplainsEachRule() {
    write("a.sh", documented("a", "A."));
    JsonNode driver = sarifIn(".").at("/tool/driver");
    assertThat(run("--version").out()).isEqualTo("bashdoc " + text(driver, "/version") + "\n");
    for (JsonNode rule : driver.get("rules")) {
      assertThat(text(rule, "/fullDescription/text"))
          .startsWith(text(rule, "/shortDescription/text"));
      assertThat(text(rule, "/help/text")).isNotBlank().doesNotContain("```");
    }
    assertThat(text(driver, "/rules/0/help/markdown")).contains("Wrong:\n\n```");
  }

  private List<String> fingerprints(String kind) {
    return sarifIn(".")
        .get("results")
        .valueStream()
        .map(result -> result.at("/partialFingerprints").get(kind).asString())
        .toList();
  }

  @Test
  void aFingerprintOutlivesMovedCodeAndTellsTwinsApart() {
    write("a.sh", "# @section\n\n# @section\n");
    List<String> before = fingerprints("bashdocSubject/v1");
    write("a.sh", ":\n\n# @section\n\n\n# @section\n");
    assertThat(fingerprints("bashdocSubject/v1"))
        .isEqualTo(before)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  /** The upload action hashes 100 characters in base 37, and ends the file with 65535 and zeros. */
  @Test
  void theLineHashIsTheOneThatGithubWorksOut() {
    write("a.sh", ":\r\n\t# @section\r\n");
    BigInteger hash = BigInteger.ZERO;
    for (char c : Arrays.copyOf("#@section\n\uffff".toCharArray(), 100)) {
      hash = hash.multiply(BigInteger.valueOf(37)).add(BigInteger.valueOf(c));
    }
    assertThat(fingerprints("primaryLocationLineHash"))
        .containsExactly(hash.mod(BigInteger.TWO.pow(64)).toString(16) + ":1");
  }

  @Test
  void besideADocumentTheLogHasStandardErrorToItself() {
    write("a.sh", documented("a", "A.") + "# Plain.\nb() { :; }\n");
    write("deep.sh", "{ ".repeat(2000));
    Outcome outcome = run("--coverage", "--message-format", "sarif", ".");
    assertThat(outcome.succeeded()).contains("A.");
    JsonNode log = json(outcome.err()).at("/runs/0");
    assertThat(text(log, "/results/0/locations/0/physicalLocation/artifactLocation/uri"))
        .isEqualTo("deep.sh");
    assertThat(text(log, "/invocations/0/toolExecutionNotifications"))
        .contains("50.0%", "left out 1");
  }

  @Test
  void coverageCountsPublicFunctions() {
    String script =
        documented("a", "x")
            + documented("b", "x")
            + "c() {\n  nested() { :; }\n}\n_d() { :; }\n# @internal\ne() { :; }\n";
    assertThat(on(script, "--check", "--coverage").succeeded())
        .containsPattern("a.sh +2/3 +66.6% +c\n");
    run("--check", "--min-coverage", "66.6", "a.sh").succeeded();
    assertThat(run("--check", "--min-coverage", "66.7", "a.sh").failed().err())
        .contains("coverage is 66.6%, below the minimum of 66.7%");
  }

  @Test
  void awkdocsLogLevelCountsInItsStyle() {
    environment.put("AWKDOC_LOG_LEVEL", "1");
    assertThat(on("# @owner me\n" + documented("f", "x"), "--style", "awkdoc").rules())
        .containsExactly("unknown-tag");
    Outcome usual = run("a.sh");
    assertThat(usual.succeeded()).contains("x");
    assertThat(usual.err()).isEmpty();
  }

  @Test
  void aCheckEndsWithACountPerRule() {
    assertThat(on("# @see x_y\n# @noargs\nf() { echo $1 $2; }\n", "--check").err())
        .endsWith(
            "3 findings: 2 undocumented-arg, 1 broken-see; 'bashdoc --explain RULE' tells more\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'# @file Old\n# bashdoc disable=undocumented-arg\n\n', 0",
    "'#!/bin/sh\n# bashdoc disable=undocumented-arg\nset -e\n', 0",
    "'# Old code.\n\n# bashdoc disable=undocumented-arg\n\n', 0",
    "'#!/bin/sh\n# bashdoc disable=undocumented-arg\n', 1",
    "'set -e\n# bashdoc disable=undocumented-arg\n\n', 1"
  })
  void aDirectiveInTheHeaderHoldsForTheFile(String top, int left) {
    Outcome outcome =
        on(top + "# @noargs\nf() { echo $1; }\n# @noargs\ng() { echo $1; }\n", "--check");
    outcome.succeeded();
    assertThat(outcome.rules()).hasSize(left);
  }

  @Test
  void everyRuleExplainsItself() {
    List<String> rules =
        run("--explain", "all").succeeded().lines().map(line -> line.split(" ")[0]).toList();
    assertThat(rules).containsAll(Rule.ids()).contains("stale-output");
    for (String rule : List.of(rules.get(0), "undocumented-arg", Text.last(rules))) {
      assertThat(run("--explain", rule).succeeded())
          .startsWith(rule + ": ")
          .doesNotContain("```", "##");
    }
    assertThat(run("--explain", "missing-title").out())
        .endsWith("\nWrong:\n\n    # @section\n\nRight:\n\n    # @section Downloads\n");
  }
}
