package bashdoc.host;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * The functions of host.c. Each returns a negative errno, or the length of a result that {@link
 * #takeResult} then copies. Paths are UTF-8 and end in a zero byte.
 */
final class Libc {
  /** From {@link #outputOf}: the program ran, and failed. No errno is this large. */
  static final int PROGRAM_FAILED = Integer.MIN_VALUE;

  /** For {@link #replace}, in place of the expected length. */
  static final int ANY_FILE = -1;

  static final int NO_FILE = -2;

  private Libc() {}

  @Import(name = "bashdoc_take_result")
  @Unmanaged
  static native void takeResult(Address into);

  @Import(name = "bashdoc_error_text")
  @Unmanaged
  static native int errorText(int errno);

  @Import(name = "bashdoc_argument")
  @Unmanaged
  static native int argument(int index);

  @Import(name = "bashdoc_working_folder")
  @Unmanaged
  static native int workingFolder();

  @Import(name = "bashdoc_environment")
  @Unmanaged
  static native int environment(Address name);

  @Import(name = "bashdoc_resource")
  @Unmanaged
  static native int resource(Address name);

  @Import(name = "bashdoc_is_terminal")
  @Unmanaged
  static native int isTerminal(int descriptor);

  @Import(name = "bashdoc_has_piped_input")
  @Unmanaged
  static native int hasPipedInput();

  @Import(name = "bashdoc_has_redirected_file")
  @Unmanaged
  static native int hasRedirectedFile();

  @Import(name = "bashdoc_is_writable")
  @Unmanaged
  static native int isWritable(Address path);

  @Import(name = "bashdoc_is_same_file")
  @Unmanaged
  static native int isSameFile(Address first, Address second);

  /** Takes the arguments and then the variables, each ending in a zero byte. */
  @Import(name = "bashdoc_output_of")
  @Unmanaged
  static native int outputOf(Address words, int arguments, int variables, int descriptor);

  @Import(name = "bashdoc_output_of_group")
  @Unmanaged
  static native int outputOfGroup(Address words, int count, int millis, int limit);

  @Import(name = "bashdoc_clock")
  @Unmanaged
  static native long clock();

  /** The ordinal of a {@link Host.Kind}. */
  @Import(name = "bashdoc_kind")
  @Unmanaged
  static native int kind(Address path);

  @Import(name = "bashdoc_read_link")
  @Unmanaged
  static native int readLink(Address path);

  @Import(name = "bashdoc_real_path")
  @Unmanaged
  static native int realPath(Address path);

  /** The names, each followed by a slash. */
  @Import(name = "bashdoc_list")
  @Unmanaged
  static native int list(Address path);

  @Import(name = "bashdoc_read")
  @Unmanaged
  static native int read(Address path, int limit);

  @Import(name = "bashdoc_read_all")
  @Unmanaged
  static native int readAll(int descriptor, int limit);

  @Import(name = "bashdoc_write_all")
  @Unmanaged
  static native int writeAll(int descriptor, Address bytes, int length);

  /** Gives 1 if the file is not as expected. */
  @Import(name = "bashdoc_replace")
  @Unmanaged
  static native int replace(
      Address path, Address bytes, int length, Address expected, int expectedLength, int syncs);

  @Import(name = "bashdoc_is_standard_output")
  @Unmanaged
  static native int isStandardOutput(Address path);

  @Import(name = "bashdoc_write_into")
  @Unmanaged
  static native int writeInto(Address path, Address bytes, int length);

  @Import(name = "bashdoc_create_folder")
  @Unmanaged
  static native int createFolder(Address path);

  @Import(name = "bashdoc_delete")
  @Unmanaged
  static native int delete(Address path);

  @Import(name = "bashdoc_exit")
  @Unmanaged
  static native void exit(int status);

  @Import(name = "bashdoc_fault")
  @Unmanaged
  static native void fault();

  @Import(name = "bashdoc_read_some")
  @Unmanaged
  static native int readSome();

  @Import(name = "bashdoc_stamp")
  @Unmanaged
  static native long stamp(Address path);

  @Import(name = "bashdoc_sleep")
  @Unmanaged
  static native void sleep(int millis);
}
