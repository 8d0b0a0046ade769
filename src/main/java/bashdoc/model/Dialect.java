package bashdoc.model;

/** The convention that a script's comments follow. */
public enum Dialect {
  /** The tags of shdoc, awkdoc, bash-args, Doxygen, Yetus and bash-completion. */
  SHDOC,
  ARGC,
  RADP,
  RUNFILE,
  COW,
  /** No tags: plain comments, and commands inferred from the code. */
  PLAIN;

  public String id() {
    return Text.lower(name());
  }

  /** Whether it is made for programs. The others suit libraries too, as shdoc and awkdoc do. */
  public boolean isForPrograms() {
    return this != SHDOC && this != PLAIN;
  }
}
