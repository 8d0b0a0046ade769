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
 * @param edit if a part of the file is a person's, what gives the new content for any old one
 * @param isPage whether it is one of the many pages of a folder, which any run can make again
 */
@SuppressWarnings("ArrayRecordComponent") // Changes are never compared or hashed.
public record Change(
    String realPath,
    String shown,
    byte @Nullable [] before,
    byte @Nullable [] after,
    String remark,
    @Nullable Edit edit,
    boolean isPage) {
  /** Changes bashdoc's part of a file. It takes null for a file that is missing. */
  public interface Edit {
    byte[] applyTo(byte @Nullable [] content);
  }

  public String state() {
    return before == null ? "missing" : after == null ? "left over" : "out of date";
  }
}
