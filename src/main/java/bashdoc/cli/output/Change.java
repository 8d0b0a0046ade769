package bashdoc.cli.output;

import org.jspecify.annotations.Nullable;

/**
 * A file whose content is not what it should be.
 *
 * @param realPath where it is, with every link followed
 * @param shown its path as messages give it
 * @param before null if it does not exist
 * @param after null if it should not
 * @param remark what the user must be told once it is written, or ""
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared or hashed.
public record Change(
    String realPath,
    String shown,
    byte @Nullable [] before,
    byte @Nullable [] after,
    String remark) {
  public String state() {
    return before == null ? "missing" : after == null ? "left over" : "out of date";
  }
}
