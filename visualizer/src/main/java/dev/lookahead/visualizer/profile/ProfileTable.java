package dev.lookahead.visualizer.profile;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A profile's rows as text, for the terminal and the window alike. */
public final class ProfileTable {
    /** The headings that span the columns of the search, and those of the look-aheads. */
    public static final List<String> PARTS = List.of("In the search", "In look-aheads");

    private final ConstraintGraph graph;
    private final Profile profile;
    private final long constraintsTime;

    public ProfileTable(ConstraintGraph graph, Profile profile) {
        this.graph = graph;
        this.profile = profile;
        constraintsTime = Measure.TIME.of(profile.ofConstraints());
    }

    /** The name's column, one for each {@link Measure}, and RF's. */
    public static List<String> titles(boolean byGroup) {
        return line(byGroup ? "Group" : "Constraint", Measure::title, "RF kept");
    }

    public List<String> cells(Profile.Row row, boolean isGroup) {
        return line(
                label(row, isGroup),
                measure -> measure == Measure.TIME ? ProfileFigures.percent(share(row)) : measure.text(row.work()),
                kept(row));
    }

    public String label(Profile.Row row, boolean isGroup) {
        int first = row.members().at(0);
        return isGroup ? graph.groupName(graph.constraint(first).group()) : graph.constraintName(first);
    }

    /** Of the time that all constraints took. */
    private double share(Profile.Row row) {
        return ProfileFigures.share(Measure.TIME.of(row.work()), constraintsTime);
    }

    /** The rows beneath the constraints: whatever else did any work, and then the total. */
    public List<List<String>> footer() {
        List<List<String>> rows = new ArrayList<>();
        profile.other().forEach((kind, work) -> {
            if (!work.equals(Workload.NONE)) {
                rows.add(unshared(label(kind), work));
            }
        });
        rows.add(unshared("Total", profile.total()));
        return rows;
    }

    private static String label(Profile.Other kind) {
        return switch (kind) {
            case BRANCHING -> "Branches and bounds";
            case REFUTATIONS -> "Every window failed";
            case NOGOODS -> "Nogoods";
            case ENGINE -> "The engine";
        };
    }

    /** Such as "40%, 2 of 12": at 40% of the decisions, and then 2 of the group's 12 constraints on average. */
    private String kept(Profile.Row row) {
        int decisions = profile.decisions().restricted();
        if (decisions == 0 || row.keptAt() == 0) {
            return decisions == 0 ? "" : "never";
        }
        String often = ProfileFigures.percent(ProfileFigures.share(row.keptAt(), decisions));
        long size = row.members().size();
        if (row.kept() == size * row.keptAt()) {
            return often;
        }
        return often + ", " + Phrases.number(Math.round((double) row.kept() / row.keptAt())) + " of "
                + Phrases.number(size);
    }

    private static List<String> unshared(String label, Workload work) {
        return line(label, measure -> measure == Measure.TIME ? "" : measure.text(work), "");
    }

    private static List<String> line(String first, Function<Measure, String> middle, String last) {
        List<String> cells = new ArrayList<>(List.of(first));
        Stream.of(Measure.values()).map(middle).forEach(cells::add);
        cells.add(last);
        return cells;
    }
}
