package bashdoc.host;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.runtime.RuntimeClass;
import org.teavm.runtime.RuntimeObject;

/** The functions of heap.c, which take the place of TeaVM's allocator. */
final class Heap {
  private Heap() {}

  @Import(name = "bashdoc_allocate")
  @Unmanaged
  static native Address allocate(RuntimeClass type);

  @Import(name = "bashdoc_allocate_array")
  @Unmanaged
  static native Address allocateArray(RuntimeClass type, int length);

  @Import(name = "bashdoc_clone")
  @Unmanaged
  static native RuntimeObject cloneLowLevel(RuntimeObject original);

  @Import(name = "bashdoc_tidy")
  @Unmanaged
  static native void tidy();
}
