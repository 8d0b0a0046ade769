package bashdoc.property;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Rendered;
import bashdoc.Scratch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Scripts are put together from comments of many kinds. Each word in them is used only once. */
class LedgerPropertiesTest extends Scratch {
  private static final List<String> COMMENTS =
      List.of(
          "W W W.",
          "W W\nW",
          "W.\n\nW:\n  W W\n  W",
          "TODO: W",
          "### W ###",
          "-----\nW\nW\n-----",
          "W functions",
          "@description W\n  W",
          "W\n@arg $1 W W\n@exitcode 1 W\n\nW",
          "@internal",
          "@deprecated W",
          "@unknown W",
          "@section W",
          "@global W W\n@stray W",
          "W\nArguments:\n  $1 - W\n    W\nReturns:\n  W W",
          "$1 - W\n$2 - W",
          "NAME W",
          "NAME <W>\nW",
          "Usage: NAME W",
          "W\nshellcheck disable=SC1",
          "Copyright 2020 A Firm\n\nW",
          "W=W",
          "old() {\n  W\n}",
          "Public: W\n\n$1 - W\n  W\n\nReturns W",
          "DESC: W\nNOTES: W\n  W",
          "\\brief W\n\\param W W",
          "```\nW\n```",
          "W\n\nexport W=1");
  private static final Pattern WORD = Pattern.compile("w\\d+x");

  private final Random random = new Random(2121);
  private int words;

  private String comment(String name, String indent) {
    String text = COMMENTS.get(random.nextInt(COMMENTS.size())).replace("NAME", name);
    return Pattern.compile("\\bW\\b")
        .matcher(text)
        .replaceAll(found -> "w" + words++ + "x")
        .lines()
        .map(line -> indent + "# " + line + "\n")
        .collect(Collectors.joining());
  }

  private String maybe(String text) {
    return random.nextInt(3) == 0 ? text : "";
  }

  private String definition(String name) {
    return maybe(comment(name, "") + "\n")
        + (random.nextBoolean() ? comment(name, "") : "")
        + name
        + "() {\n"
        + maybe(comment(name, "  ") + maybe("\n"))
        + "  :\n"
        + maybe(comment(name, "  ") + "  :\n")
        + "}\n\n";
  }

  private List<String> functions() {
    return IntStream.range(0, 4).mapToObj(number -> definition("fn" + number)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--comments=auto", "--comments=above", "--comments=above,loose,body", "--all"})
  void aLineIsOnThePageIfAndOnlyIfWhySaysSo(String flag) {
    int[] counts = new int[2];
    for (int round = 0; round < 250; round++) {
      String script =
          "#!/bin/sh\n"
              + maybe(comment("a", "") + "\n")
              + maybe(":\n")
              + String.join("", functions());
      String page = Rendered.markdown(on(script, flag).out()).text();
      JsonNode fates =
          json(run(flag, "--why", "a.sh", "-f", "json").succeeded()).at("/files/0/comments");
      List<String> lines = script.lines().toList();
      assertThat(fates).hasSize((int) lines.stream().filter(line -> line.contains("# ")).count());
      for (JsonNode fate : fates) {
        String line = lines.get(fate.get("line").asInt() - 1);
        String[] own = WORD.matcher(line).results().map(MatchResult::group).toArray(String[]::new);
        boolean shown = fate.get("shown").asBoolean();
        assertThat(text(fate, "/reason")).isNotBlank();
        if (own.length > 0 && shown) {
          assertThat(page).as(fate + "\n" + script).containsSubsequence(own);
        } else if (own.length > 0) {
          assertThat(page).as(fate + "\n" + script).doesNotContain(own);
        }
        counts[shown ? 1 : 0]++;
      }
    }
    assertThat(Math.min(counts[0], counts[1])).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "above", "loose", "body", "above,loose,body"})
  void withAChosenPlaceNoFunctionChangesAnother(String places) {
    for (int round = 0; round < 200; round++) {
      List<String> functions = functions();
      Map<String, String> together = entries(":\n" + String.join("", functions), places);
      for (String function : functions) {
        assertThat(together)
            .as(String.join("", functions))
            .containsAllEntriesOf(entries(":\n" + function, places));
      }
    }
  }

  /** A section is left aside, since its tag is meant to reach the functions below it. */
  private Map<String, String> entries(String script, String places) {
    Map<String, String> entries = new HashMap<>();
    for (JsonNode function :
        json(on(script, "--comments", places, "-f", "json").out()).at("/files/0/functions")) {
      entries.put(
          text(function, "/name"),
          function.toString().replaceAll("\"(line|endLine|section)\":[^,]*,", ""));
    }
    return entries;
  }
}
