package bashdoc.cli.report;

import bashdoc.model.Diagnostic;
import bashdoc.model.SourceFile;

/**
 * A diagnostic, as the options of its script weigh it.
 *
 * @param fails whether it fails the run
 * @param askedFor whether its rule was switched on by name, so that even a note is printed
 */
public record Finding(Diagnostic diagnostic, SourceFile source, boolean fails, boolean askedFor) {}
