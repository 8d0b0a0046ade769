package bashdoc.analysis.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A loop over the user's words, while it is walked. */
final class OptionLoop {
  /** The index of the word that it has at hand. */
  final int index;

  /** Whether it only looks at the words, and leaves them for later code. */
  final boolean onlyLooks;

  /** How often it shifts after it has looked at the word. */
  final int shiftsPerTurn;

  /** The variables that count its turns. */
  final Set<String> counters;

  /** The variables that its default arm fills, in order. */
  final List<String> collected = new ArrayList<>();

  /** Whether it reads the next word outside its arms, as the value of some of them. */
  boolean readsAhead;

  /** Whether it goes on after a word that is no option. */
  boolean passesWords;

  OptionLoop(int index, boolean onlyLooks, int shiftsPerTurn, Set<String> counters) {
    this.index = index;
    this.onlyLooks = onlyLooks;
    this.shiftsPerTurn = shiftsPerTurn;
    this.counters = counters;
  }
}
