package dev.lookahead.visualizer.workbench;

import dev.lookahead.io.Keywords;
import dev.lookahead.visualizer.run.Preferences;
import java.util.List;
import java.util.stream.Stream;

/** What the user has changed in one perspective, as the preferences keep it. */
record SavedLayout(Preferences preferences, Perspective perspective) {
    /** The shares of the two rows, or of one row's folders. */
    int[] weights(String sash, int[] usual) {
        return preferences.numbers(
                key(sash), perspective == Perspective.STEP ? beforePerspectives(sash, usual) : usual);
    }

    void setWeights(String sash, int[] weights) {
        preferences.set(key(sash), weights);
    }

    /** The tabs that were brought to the front, the latest first. */
    List<String> fronted() {
        return preferences.texts(key("front"));
    }

    void bringToFront(String title) {
        preferences.set(
                key("front"),
                Stream.concat(Stream.of(title), fronted().stream()).distinct().toList());
    }

    /** The panes that the user has added to the perspective. */
    List<String> added() {
        return preferences.texts(key("added"));
    }

    void setAdded(String title, boolean added) {
        Stream<String> others = added().stream().filter(other -> !other.equals(title));
        preferences.set(key("added"), (added ? Stream.concat(others, Stream.of(title)) : others).toList());
    }

    void reset() {
        preferences.removeAll(key(""));
        if (perspective == Perspective.STEP) {
            preferences.removeAll("rows");
            preferences.removeAll("pictures");
        }
    }

    /** Settings from a release with a single layout: its rows and its pictures are now Step's. */
    private int[] beforePerspectives(String sash, int[] usual) {
        return switch (sash) {
            case "rows" -> preferences.numbers("rows", usual);
            case "top" -> preferences.numbers("pictures", usual);
            default -> usual;
        };
    }

    private String key(String part) {
        return "layout." + Keywords.of(perspective) + "." + part;
    }
}
