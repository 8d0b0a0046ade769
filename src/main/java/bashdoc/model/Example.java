package bashdoc.model;

import java.util.ArrayList;
import java.util.List;

/** The code of one example, and the comment lines that hold it. Only a test is ever run. */
public record Example(String code, Range range, boolean isTest) {
  public static List<String> codes(List<Example> examples) {
    List<String> codes = new ArrayList<>(examples.size());
    for (Example example : examples) {
      codes.add(example.code);
    }
    return codes;
  }
}
