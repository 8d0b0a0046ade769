package bashdoc.model;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is compiled on first use. It is slower than a scan by hand, so it is
 * for lines that a cheap test has picked out.
 */
public final class Shape {
  private final String expression;
  private @Nullable Pattern pattern;

  public Shape(String expression) {
    this.expression = expression;
  }

  private Matcher on(String text) {
    pattern = pattern == null ? Pattern.compile(expression) : pattern;
    return pattern.matcher(text);
  }

  /** Whether all of a text has this shape. */
  public boolean matches(String text) {
    return on(text).matches();
  }

  /** The text with each match replaced by what a function makes of its groups. */
  public String replaceIn(String text, Function<IntFunction<String>, String> replacement) {
    Matcher match = on(text);
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (; match.find(); done = match.end()) {
      result
          .append(text, done, match.start())
          .append(replacement.apply(group -> Objects.toString(match.group(group), "")));
    }
    return result.append(text, done, text.length()).toString();
  }
}
