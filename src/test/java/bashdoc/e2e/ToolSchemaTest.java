package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Scratch;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Holds each schema against JSON Schema's own, and against a value, with a real validator. */
class ToolSchemaTest extends Scratch {
  private static final String EVAL = "\neval \"$(argc --argc-eval \"$0\" \"$@\")\"\n";
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private Schema schemaOf(String format, String path) {
    JsonNode list = json(run("-f", format, path).succeeded());
    JsonNode schema =
        list.requiredAt(format.equals("mcp") ? "/tools/0/inputSchema" : "/0/parameters");
    Schema ofSchemas =
        SCHEMAS.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(ofSchemas.validate(schema)).isEmpty();
    return SCHEMAS.getSchema(schema);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ; ",
      quoteCharacter = '§',
      textBlock =
          """
      mcp ; --a[0.5|-1.5] <NUM> ; -1.5 ; "0.5"
      tools ; --a[-1|0] <INT> ; -1 ; 1
      mcp ; --a[12345678901|1] <INT> ; 12345678901 ; 2
      mcp ; --a[1|auto] <INT> ; "1" ; 1
      mcp ; --a[007|1] <INT> ; "007" ; 7
      mcp ; --a <bool> ; "yes" ; true
      tools ; --a <object> ; "x" ; {}
      mcp ; --a <int> ; "x" ; 1
      mcp ; --a <INT> <INT> ; [1, 2] ; [1]
      mcp ; --a <INT> <NAME> ; ["1", "x"] ; [1, 2]
      tools ; --a <FROM> <TO> ; ["x", "y"] ; "x"
      mcp ; --a <NUM+> ; [1, 2, 3.5] ; 1
      mcp ; --a*[1|2] <INT> ; [2] ; ["2"]
      tools ; --a*[1|2] <INT> ; ["2"] ; [2]
      """)
  void anArgcOptionTakesOneValueAndNotAnother(
      String format, String option, String good, String bad) {
    write("a.sh", "# @describe Does it.\n# @option " + option + EVAL);
    Schema schema = schemaOf(format, "a.sh");
    assertThat(schema.validate(json("{\"a\": " + good + "}"))).isEmpty();
    assertThat(schema.validate(json("{\"a\": " + bad + "}"))).isNotEmpty();
  }

  @Test
  void aRunfileHasItsOwnTypes() {
    write("Runfile", "# @desc Does it.\nf(a: bool, b: object, c: float = 1, ...d) ls\n");
    Schema schema = schemaOf("mcp", "Runfile");
    assertThat(schema.validate(json("{\"a\": true, \"b\": {}, \"d\": [\"x\"]}"))).isEmpty();
    assertThat(schema.validate(json("{\"a\": true}"))).isNotEmpty();
  }

  @Test
  void namesThatCollideOrAreTooLongAreReported() {
    String script =
        "# @cmd A.\n# @flag --dry-run\n# @flag --dry_run\nget-it() { :; }\n# @cmd B.\nget.it() { :; }\n# @cmd C.\n"
            + "x".repeat(65)
            + "() { :; }"
            + EVAL;
    Outcome outcome = on(script, "-f", "mcp");
    assertThat(column(json(outcome.succeeded()).get("tools"), "name"))
        .startsWith("get_it", "get_it_2");
    assertThat(outcome.err())
        .contains(
            "a.sh:4: --dry-run and --dry_run would both be",
            "a.sh:6: another tool is named get_it",
            "has 65 characters");
  }
}
