package bashdoc.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Talks to the language server as no well-made client would. */
class ProtocolTest extends Scratch {
  private static final String START = request("initialize", "{}");
  private static final String END = request("shutdown", "null") + framed("{\"method\":\"exit\"}");

  private static String framed(String body) {
    return "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
  }

  private static String request(String method, String params) {
    return framed(
        "{\"jsonrpc\":\"2.0\",\"id\":\""
            + method
            + "\",\"method\":\""
            + method
            + "\",\"params\":"
            + params
            + "}");
  }

  private List<JsonNode> replies(String input, int status) {
    Outcome outcome = runIn(folder, input, "--lsp");
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(status);
    return Stream.of(outcome.out().split("Content-Length: \\d+\r\n\r\n"))
        .skip(1)
        .map(Scratch::json)
        .toList();
  }

  static List<Arguments> faults() {
    return List.of(
        Arguments.of(framed("{\"id\":1,"), -32700),
        Arguments.of(framed(""), -32700),
        Arguments.of(framed("[".repeat(9000)), -32700),
        Arguments.of("Content-Length: many\r\n\r\n{}", -32700),
        Arguments.of("Content-Type: text\r\n\r\n{}", -32700),
        Arguments.of(
            "Content-Length: 99999999999999\r\n\r\n" + "x".repeat(900) + "\r\n\r\ny", -32600),
        Arguments.of(framed("[1]"), -32600),
        Arguments.of(framed("{\"id\":1.5e400,\"method\":\"shutdown\"}"), -32600),
        Arguments.of(START, -32600),
        Arguments.of(request("no/such", "{}"), -32601),
        Arguments.of(request("textDocument/hover", "7"), -32602),
        Arguments.of(
            request(
                "textDocument/hover",
                "{\"textDocument\":{\"uri\":\"x\"},\"position\":{\"line\":-1}}"),
            -32602));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aBadMessageGetsOneErrorAndTheServerLivesOn(String message, int code) {
    List<JsonNode> replies = replies(START + message + END, 0);
    assertThat(replies).hasSize(3);
    assertThat(replies.get(1).at("/error/code").asInt()).isEqualTo(code);
    assertThat(replies.get(2).get("result").isNull()).isTrue();
  }

  @Test
  void theOrderOfItsLifeIsKept() {
    assertThat(replies(request("shutdown", "null"), 1).get(0).at("/error/code").asInt())
        .isEqualTo(-32002);
    assertThat(replies(START + framed("{\"method\":\"exit\"}"), 1)).hasSize(1);
    assertThat(replies(START + "Content-Length: 50\r\n\r\n{", 1)).hasSize(1);
  }

  @Test
  void everyPlaceOfABrokenScriptGetsAnAnswer() {
    String script =
        "#!/bin/sh\\n# @see \\n#@descripton\\n# @arg $1 \\nf() { g \\\"$(f -x ${a:-`\\n}\\ncat <<E\\n$(f )\\n";
    StringBuilder input =
        new StringBuilder(START)
            .append(
                framed(
                    "{\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{\"uri\":\"untitled:1\",\"text\":\""
                        + script
                        + "\"}}}"));
    for (int place = 0; place < 10 * 24; place++) {
      String at = "{\"line\":" + place / 24 + ",\"character\":" + place % 24 + "}";
      for (String method :
          List.of(
              "hover", "definition", "references", "completion", "signatureHelp", "codeAction")) {
        input.append(
            request(
                "textDocument/" + method,
                "{\"textDocument\":{\"uri\":\"untitled:1\"},\"position\":"
                    + at
                    + ",\"range\":{\"start\":"
                    + at
                    + ",\"end\":"
                    + at
                    + "}}"));
      }
    }
    assertThat(replies(input + END, 0))
        .hasSize(10 * 24 * 6 + 3)
        .noneMatch(reply -> reply.has("error"));
  }
}
