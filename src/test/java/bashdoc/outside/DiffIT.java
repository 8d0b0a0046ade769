package bashdoc.outside;

import static org.assertj.core.api.Assertions.assertThat;

import bashdoc.Outcome;
import bashdoc.Programs;
import bashdoc.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffIT extends Scratch {
  @ParameterizedTest
  @ValueSource(strings = {"git apply", "patch -sp1"})
  void everyDiffOfACheckApplies(String tool) throws IOException {
    shell("git init -q").succeeded();
    write("lib/a b.sh", documented("f", "Wörds."));
    write("lib/gone \"é\".sh", documented("g", "Gone."));
    write(
        ".bashdocrc",
        "path=lib\n[a]\noutput=new one.md\n[b]\noutput=empty.md\n[c]\noutput=crlf.md\n[d]\ninject=link.md\n[e]\noutput-dir=my pages\n[f]\noutput=open.md\n");
    run().succeeded();
    shell(
            "rm 'new one.md' link.md lib/gone*; ln -s real.md link.md; : > empty.md; sed -i 's/$/\\r/' crlf.md")
        .succeeded();
    write("open.md", "no last newline");
    byte[] readme =
        "Café \u001b\r\n<!-- BEGIN BASHDOC -->\r\n<!-- END BASHDOC -->\r\nend"
            .getBytes(StandardCharsets.ISO_8859_1);
    write("real.md", readme);
    for (int i = 0; i < 60; i++) {
      write("lib/many" + i + ".sh", documented("f" + i, "x"));
    }
    shell("(cd lib; '" + Programs.NATIVE + "' --check --coverage) | " + tool).succeeded();
    assertThat(run("-q", "--check")).isEqualTo(new Outcome(0, "", ""));
    assertThat(Files.readString(folder.resolve("real.md"), StandardCharsets.ISO_8859_1))
        .startsWith("Café \u001b\r\n")
        .endsWith("\r\nend");
    assertThat(read("crlf.md")).doesNotContainPattern("[^\r]\n");
  }
}
