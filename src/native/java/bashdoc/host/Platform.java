package bashdoc.host;

import java.util.function.ToIntFunction;

/** Starts a program in the native binary. It takes the place of the JVM's class of this name. */
public final class Platform {
  private Platform() {}

  /**
   * Runs the program, and exits with its status. TeaVM's arguments are not used: they are lossy.
   */
  public static void launch(String[] arguments, ToIntFunction<Host> program) {
    Libc.exit(program.applyAsInt(new NativeHost()));
  }
}
