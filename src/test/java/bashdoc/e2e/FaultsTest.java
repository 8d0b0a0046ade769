package bashdoc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bashdoc.Outcome;
import bashdoc.Scratch;
import bashdoc.lsp.Editor;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip in bashdoc's own code is an exception in the binary too, and so can be outlived. */
@Tag("smoke")
class FaultsTest extends Scratch {
  @ParameterizedTest
  @CsvSource({
    "index,StringIndexOutOfBounds",
    "substring,StringIndexOutOfBounds",
    "array,ArrayIndexOutOfBounds",
    "size,Array",
    "null,NullPointer",
    "division,Arithmetic"
  })
  void aRunNamesTheException(String kind, String exception) {
    on("# fault " + kind).succeeded();
    environment.put("BASHDOC_FAULT_DRILL", "1");
    Outcome outcome = on("# fault " + kind);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("internal error", exception).hasLineCount(1);
  }

  @Test
  void theServerGoesOn() throws Exception {
    try (Editor editor = new Editor(folder, command("--lsp"))) {
      for (String kind : List.of("index", "null", "division")) {
        editor.open("a.sh", "# fault " + kind);
        assertThatThrownBy(() -> editor.diagnostics("a.sh")).hasMessageContaining("internal error");
      }
      editor.open("a.sh", "# @section\n");
      assertThat(editor.diagnostics("a.sh")).hasSize(1);
    }
  }
}
