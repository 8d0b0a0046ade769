package bashdoc.cli;

import bashdoc.host.Platform;

/** The entry point of the jar and of the native binary. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Platform.launch(arguments, Bashdoc::run);
  }
}
