package bashdoc.cli;

import bashdoc.host.Host;
import bashdoc.model.Text;

/**
 * Provokes real faults, so that tests can show in the binary that ships that they are exceptions.
 * With {@code BASHDOC_FAULT_DRILL} set, a script such as "# fault index" causes one when it is
 * read.
 */
final class FaultDrill {
  private FaultDrill() {}

  static boolean isOn(Host host) {
    return host.environment("BASHDOC_FAULT_DRILL") != null;
  }

  /** The operands come from the script, or a compiler would work the faults out beforehand. */
  static int run(String script) {
    String kind =
        Text.trim(script.startsWith("# fault ") ? script.substring("# fault ".length()) : "");
    int beyond = script.length() + 1;
    return switch (kind) {
      case "index" -> script.charAt(beyond);
      case "substring" -> script.substring(beyond).length();
      case "array" -> script.toCharArray()[beyond];
      case "size" -> new int[-beyond].length;
      case "null" -> lengthOf(new String[beyond]);
      case "division" -> beyond / Text.indent(script);
      default -> 0;
    };
  }

  private static int lengthOf(String[] unset) {
    return unset[unset.length - 1].length();
  }
}
