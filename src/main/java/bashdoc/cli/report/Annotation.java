package bashdoc.cli.report;

import bashdoc.model.Range;
import bashdoc.model.Severity;

/**
 * A finding as a service such as GitHub takes it.
 *
 * @param path from the root of the repository
 * @param location the absolute path, or "" for standard input
 * @param subject what it is about, in words that stay when the code moves
 */
record Annotation(
    String id,
    Severity severity,
    String message,
    String path,
    Range range,
    String location,
    String subject) {}
