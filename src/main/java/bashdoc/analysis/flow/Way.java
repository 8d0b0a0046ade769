package bashdoc.analysis.flow;

import bashdoc.syntax.Node;
import bashdoc.syntax.Statement;
import java.util.List;

/**
 * One way through a {@code case} or an {@code if}.
 *
 * @param place where it is written
 * @param choice the statement that it is a part of
 */
record Way(Node place, Node choice, List<Pattern> patterns, Statement body) {}
