package dev.lookahead.visualizer.source;

import dev.lookahead.visualizer.profile.ProfileHeat;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A profile's heat, by line. A line has the share of the constraints that its notes count. */
final class LineHeat {
    private final ProfileHeat heat;
    private final Map<SourcePage, NavigableMap<Integer, Double>> shares = new HashMap<>();

    LineHeat(ProfileHeat heat) {
        this.heat = heat;
    }

    ProfileHeat heat() {
        return heat;
    }

    /** The lines of a page that have any share. */
    NavigableMap<Integer, Double> on(SourcePage page) {
        return shares.computeIfAbsent(page, any -> {
            NavigableMap<Integer, Double> byLine = new TreeMap<>();
            for (int line = 1; line <= page.text().lineCount(); line++) {
                double share = heat.share(page.constraintsOn(line));
                if (share > 0) {
                    byLine.put(line, share);
                }
            }
            return byLine;
        });
    }

    /** The line with the largest share, and that share. */
    Optional<Map.Entry<Integer, Double>> hottest(SourcePage page) {
        return on(page).entrySet().stream().max(Map.Entry.comparingByValue());
    }
}
