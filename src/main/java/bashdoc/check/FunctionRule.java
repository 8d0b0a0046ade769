package bashdoc.check;

/** Compares one function's docs with its code. A rule that is unsure stays silent. */
interface FunctionRule {
  void check(CheckedFunction checked);
}
