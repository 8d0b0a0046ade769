package bashdoc.model;

import java.util.Arrays;

/** A script's decoded text, with {@code \n} line ends. */
public final class SourceFile {
  public static final String STANDARD_INPUT = "<stdin>";

  private final String path;
  private final String location;
  private final String text;
  private final int[] lineStarts;

  /**
   * Wraps a text.
   *
   * @param path the name that pages show
   * @param location the absolute path, which tells dialects that live in special folders
   */
  public SourceFile(String path, String location, String text) {
    this.path = path;
    this.location = location;
    this.text = text;
    lineStarts = new int[Text.count(text, '\n') + 1];
    for (int line = 1; line < lineStarts.length; line++) {
      lineStarts[line] = text.indexOf('\n', lineStarts[line - 1]) + 1;
    }
  }

  public String path() {
    return path;
  }

  public String location() {
    return location;
  }

  public String text() {
    return text;
  }

  public String fileName() {
    return PathNames.fileName(path);
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The text of a line without its end, or "" for a line that the file lacks. */
  public String line(int number) {
    return lines(number, number);
  }

  public String lines(int first, int last) {
    if (first < 1 || first > lineStarts.length) {
      return "";
    }
    int end = last < lineStarts.length ? lineStarts[last] - 1 : text.length();
    return text.substring(lineStarts[first - 1], end);
  }

  public boolean isBlank(int line) {
    int at = lineStart(line);
    while (at < text.length() && text.charAt(at) != '\n' && Text.isSpace(text.charAt(at))) {
      at++;
    }
    return at == text.length() || text.charAt(at) == '\n';
  }

  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset of a line's first character. */
  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  public Range range(int start, int end) {
    int line = lineAt(start);
    int endLine = line < lineStarts.length && end < lineStarts[line] ? line : lineAt(end);
    return new Range(line, start - lineStart(line) + 1, endLine, end - lineStart(endLine) + 1);
  }

  /** The number of characters on a range of lines. */
  public int length(int first, int last) {
    return (last < lineStarts.length ? lineStarts[last] : text.length()) - lineStarts[first - 1];
  }

  /** At most so many characters of a line, from an index in it on. */
  public String part(int line, int from, int most) {
    if (line < 1 || line > lineStarts.length) {
      return "";
    }
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    int start = Math.min(end, lineStarts[line - 1] + from);
    return text.substring(start, Math.min(end, start + most));
  }

  public boolean startsWith(int line, String prefix) {
    return line <= lineStarts.length && text.startsWith(prefix, lineStarts[line - 1]);
  }
}
