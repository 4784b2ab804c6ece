package dev.lookahead.visualizer.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which panes stand where: two rows of folders, each with a few tabs.
 *
 * @param topShare the percentage of the height that the top row has at first
 */
public record Arrangement(int topShare, List<Folder> top, List<Folder> bottom) {
    static final int MOST_ON_TOP = 4;
    static final int MOST_BELOW = 3;

    /**
     * The titles of a folder's tabs, and its share of its row's width.
     *
     * @param joins whether, in a narrow window, its tabs join the folder on its left
     */
    public record Folder(int width, List<String> titles, boolean joins) {
        public static Folder of(int width, String... titles) {
            return new Folder(width, List.of(titles), false);
        }

        public Folder joiningIfNarrow() {
            return new Folder(width, titles, true);
        }
    }

    /** Each of these panes in a folder of its own, as far as the rows have folders. A row that gets none stays as it is. */
    Arrangement showing(List<String> pictures, List<String> others) {
        return new Arrangement(
                topShare,
                pictures.isEmpty() ? top : spread(pictures, MOST_ON_TOP),
                others.isEmpty() ? bottom : spread(others, MOST_BELOW));
    }

    /** The titles in each folder of the bottom row. */
    List<List<String>> below(boolean narrow) {
        List<List<String>> row = new ArrayList<>();
        for (Folder folder : bottom) {
            if (narrow && folder.joins()) {
                row.get(row.size() - 1).addAll(folder.titles());
            } else {
                row.add(new ArrayList<>(folder.titles()));
            }
        }
        return row;
    }

    Stream<String> titles() {
        return Stream.concat(top.stream(), bottom.stream()).flatMap(folder -> folder.titles().stream());
    }

    private static List<Folder> spread(List<String> titles, int most) {
        return IntStream.range(0, Math.min(most, titles.size()))
                .mapToObj(i -> new Folder(1, titles.subList(i, i == most - 1 ? titles.size() : i + 1), false))
                .toList();
    }
}
