package bashdoc.check;

import bashdoc.model.Rule;

/** A public function has no documentation. */
final class MissingDoc implements FunctionRule {
  @Override
  public void check(CheckedFunction checked) {
    if (checked.function().isPublic() && !checked.function().documented()) {
      checked.report(
          checked.function().nameRange(),
          Rule.MISSING_DOC,
          "",
          checked.name() + " is not documented; describe it, or mark it @internal");
    }
  }
}
