package bashdoc.doctest;

import java.util.List;

/** Why a block failed, at which line, and a diff if it gave other output. */
public record Miss(int line, String cause, List<String> details) {
  Miss(int line, String cause) {
    this(line, cause, List.of());
  }
}
