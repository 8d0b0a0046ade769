package bashdoc.host;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;
import java.util.function.ToIntFunction;

/** Starts a program on the JVM. The native build has a class of its own in this one's place. */
public final class Platform {
  /** Room for the deepest nesting that the limits allow. */
  private static final long STACK_BYTES = 64L << 20;

  private Platform() {}

  /** Runs the program, and exits with its status. */
  public static void launch(String[] arguments, ToIntFunction<Host> program) {
    Host host =
        new JvmHost(
            System.getProperty("bashdoc.name", "bashdoc"),
            List.of(arguments),
            System.getProperty("user.dir"),
            System.getenv(),
            new JvmStreams(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                JvmStreams.probe()));
    new Thread(null, () -> Runtime.getRuntime().halt(run(program, host)), "bashdoc", STACK_BYTES)
        .start();
  }

  private static int run(ToIntFunction<Host> program, Host host) {
    try {
      return program.applyAsInt(host);
    } catch (OutOfMemoryError | StackOverflowError e) {
      System.err.println("bashdoc: error: out of memory; give it fewer files at a time");
      return 2;
    }
  }
}
