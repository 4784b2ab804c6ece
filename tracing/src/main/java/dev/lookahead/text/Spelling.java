package dev.lookahead.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped word was meant to be. */
public final class Spelling {
    private static final int LETTERS_PER_TYPO = 4;
    private static final int MOST_TYPOS = 4;

    private Spelling() {}

    /** The name that is fewest typos away, if it is close; or else the first that starts with the word. Ignores case. */
    public static Optional<String> nearest(String word, List<String> names) {
        String typed = word.toLowerCase(Locale.ROOT);
        int fewest = Math.min(MOST_TYPOS, Math.max(1, typed.length() / LETTERS_PER_TYPO)) + 1;
        Optional<String> nearest = Optional.empty();
        for (String name : names) {
            if (Math.abs(name.length() - typed.length()) < fewest) {
                int typos = typos(typed, name.toLowerCase(Locale.ROOT));
                if (typos < fewest) {
                    fewest = typos;
                    nearest = Optional.of(name);
                }
            }
        }
        return nearest.or(() -> names.stream()
                .filter(name -> !word.isEmpty() && name.regionMatches(true, 0, word, 0, word.length()))
                .findFirst());
    }

    /** The edit distance, in which swapping two neighbours is one edit. */
    private static int typos(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
