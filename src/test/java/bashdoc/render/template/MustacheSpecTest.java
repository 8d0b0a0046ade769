package bashdoc.render.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import bashdoc.model.SourceFile;
import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the required modules of the public spec, whose folder of JSON files the property names. */
@EnabledIfSystemProperty(named = "mustache.specs", matches = ".+")
class MustacheSpecTest {
  /** The manual's own rule: bashdoc refuses a partial that is missing. */
  private static final String REFUSED = "Failed Lookup";

  @TestFactory
  List<DynamicTest> eachCaseHolds() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (String module :
        List.of("comments", "delimiters", "interpolation", "inverted", "partials", "sections")) {
      String json =
          Files.readString(Path.of(System.getProperty("mustache.specs"), module + ".json"));
      for (Object each : JsonParser.object().from(json).getArray("tests")) {
        JsonObject test = (JsonObject) each;
        if (!test.getString("name").equals(REFUSED)) {
          tests.add(dynamicTest(module + ": " + test.getString("name"), () -> check(test)));
        }
      }
    }
    return tests;
  }

  private static void check(JsonObject test) {
    JsonObject partials = test.getObject("partials", new JsonObject());
    Filler filler =
        new Filler(file(test.getString("template")), name -> file(partials.getString(name)));
    assertThat(filler.fill(test.get("data"), (path, line, cause) -> {}))
        .isEqualTo(test.getString("expected"));
  }

  private static SourceFile file(String text) {
    return new SourceFile("spec", "/spec", text);
  }
}
