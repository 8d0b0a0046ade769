package bashdoc.source;

/**
 * A script to read.
 *
 * @param path the name that pages show
 * @param location the absolute path, or "" for standard input
 * @param realPath the location with its links resolved, which tells whether two are one file
 * @param named whether the user named it, so that failing to read it fails the run
 */
public record Input(String path, String location, String realPath, boolean named) {
  public boolean isStandardInput() {
    return location.isEmpty();
  }
}
