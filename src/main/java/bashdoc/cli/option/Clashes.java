package bashdoc.cli.option;

import bashdoc.cli.Failure;
import java.util.List;

/** Refuses the flags that cannot go together on one command line. */
record Clashes(Settings typed) {
  void refuse() {
    requireAlone(Flag.TEST, Flag.SCAFFOLD);
    requireAlone(Flag.SCAFFOLD, Flag.SHOW);
    for (Flag other :
        List.of(
            Flag.SHOW,
            Flag.TEST,
            Flag.SCAFFOLD,
            Flag.WATCH,
            Flag.LSP,
            Flag.STRICT,
            Flag.MIN_COVERAGE)) {
      requireAlone(Flag.WHY, other);
    }
    requireAlone(Flag.LSP, Flag.WATCH);
    for (Flag task :
        List.of(
            Flag.TEST, Flag.SCAFFOLD, Flag.WHY, Flag.INIT, Flag.SHOW, Flag.EXPLAIN, Flag.WATCH)) {
      requireApart(Flag.COMPARE, task);
    }
    for (Flag once : List.of(Flag.INIT, Flag.TEST, Flag.SCAFFOLD, Flag.UPDATE_BASELINE)) {
      requireApart(Flag.WATCH, once);
      requireApart(Flag.LSP, once);
    }
    requireApart(Flag.UPDATE_BASELINE, Flag.CHECK);
    requireApart(Flag.INIT, Flag.FAIL_ON_CHANGE);
    for (Flag gate :
        List.of(Flag.CHECK, Flag.STRICT, Flag.FAIL_ON_CHANGE, Flag.MIN_COVERAGE, Flag.TEST)) {
      requireApart(Flag.EXPLAIN, gate);
    }
  }

  /** A hook checks or writes, and must never come to run a script through one more argument. */
  private void requireAlone(Flag task, Flag also) {
    for (Flag other :
        List.of(
            Flag.CHECK,
            Flag.FAIL_ON_CHANGE,
            Flag.UPDATE_BASELINE,
            Flag.INIT,
            Flag.OUTPUT,
            Flag.OUTPUT_DIR,
            Flag.INJECT,
            also)) {
      requireApart(task, other);
    }
  }

  private void requireApart(Flag task, Flag other) {
    if (typed.last(task) != null && typed.last(other) != null) {
      throw new Failure(
          "--" + task.id() + " cannot go with --" + other.id() + "; run each by itself");
    }
  }
}
