package bashdoc.check;

import bashdoc.model.Rule;

/** A public function has no documentation. */
final class MissingDoc implements FunctionRule {
  @Override
  public void check(Subject subject) {
    if (subject.function().isPublic() && !subject.function().documented()) {
      subject.report(
          subject.function().position(),
          Rule.MISSING_DOC,
          "",
          subject.name() + " is not documented; describe it, or mark it @internal");
    }
  }
}
