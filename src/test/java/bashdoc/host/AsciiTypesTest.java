package bashdoc.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AsciiTypesTest {
  @Test
  void agreesWithTheJdk() {
    for (int c = 0; c < 128; c++) {
      assertThat(AsciiTypes.of(c)).as("type of %d", c).isEqualTo(Character.getType(c));
    }
  }
}
