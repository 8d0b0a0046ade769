package bashdoc.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidates within so many edits of a word, nearest first. */
  public static List<String> near(String word, Collection<String> candidates, int edits) {
    List<String> found = new ArrayList<>();
    for (int wanted = 0; wanted <= edits && word.length() < 100; wanted++) {
      for (String candidate : candidates) {
        if (Math.abs(candidate.length() - word.length()) <= wanted
            && foreignLetters(word, candidate) <= wanted
            && distance(word, candidate) == wanted) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  /** "; did you mean 'x'?", or "" when nothing is near. */
  public static String hint(String word, Collection<String> candidates) {
    List<String> near = near(word, candidates, word.length() > 4 ? 2 : 1);
    return near.isEmpty() ? "" : "; did you mean '" + near.get(0) + "'?";
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** A cheap lower bound on the distance. */
  private static int foreignLetters(String word, String candidate) {
    int count = 0;
    for (int i = 0; i < word.length(); i++) {
      count += candidate.indexOf(word.charAt(i)) < 0 ? 1 : 0;
    }
    return count;
  }
}
