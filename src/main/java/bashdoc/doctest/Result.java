package bashdoc.doctest;

import java.util.List;

/** What came of a block. It has passed if nothing missed, and it did not ask to be skipped. */
public record Result(List<Miss> misses, boolean skipped) {}
