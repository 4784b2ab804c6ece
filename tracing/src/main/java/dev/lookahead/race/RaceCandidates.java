package dev.lookahead.race;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.SettingsFlags;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.FindingPattern;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The settings that are worth racing against an audited run's own. */
public final class RaceCandidates {
    private static final int MOST_GROUPS = 3;
    private static final int MOST_PATTERNS = 2;

    private final TraceHeader header;
    private final VariableOrder modelsOrder;
    private final RunSettings audited;

    /** {@code modelsOrder} is the variable heuristic that the model gets without a flag. */
    public RaceCandidates(TraceHeader header, VariableOrder modelsOrder) {
        this.header = header;
        this.modelsOrder = modelsOrder;
        audited = header.settings().withLimits(Limits.NONE).withManualBranches(List.of());
    }

    public Candidate audited() {
        return candidate(audited.value().title(), audited);
    }

    public Candidate unrestricted() {
        return switchedTo(audited.value().unrestricted());
    }

    /** All but the audited run: no restriction, more slack, the culprits' groups, the other look-ahead, and none. */
    public List<Candidate> challengers(Optional<RunAudit> audit) {
        RfWidening widening = audited.widening();
        List<Candidate> all = new ArrayList<>(List.of(unrestricted()));
        all.add(widened("slack " + (widening.slack() + 1), new RfWidening(widening.keep(), widening.slack() + 1)));
        audit.map(this::groupsToKeep).orElse(List.of()).forEach(groups -> all.add(keeping(groups)));
        Stream.of(ValueSelection.RLA_RF, ValueSelection.BIVS_RF, ValueSelection.MIN, ValueSelection.MAX)
                .filter(value -> !value.equals(audited.value()))
                .forEach(value -> all.add(switchedTo(value)));
        return all;
    }

    /**
     * The groups of the main patterns, which undo a miss only together; the most frequent culprit alone; and the few most
     * frequent. Keeping more is not always better, so these are raced apart.
     */
    private List<List<Group>> groupsToKeep(RunAudit audit) {
        List<Group> frequent = culpritGroups(audit);
        Set<Set<Group>> seen = new HashSet<>();
        return Stream.concat(
                        audit.patterns(header.graph()).stream()
                                .map(FindingPattern::groups)
                                .filter(groups -> groups.size() > 1 && groups.size() <= MOST_GROUPS)
                                .sorted(Comparator.comparingInt(List::size))
                                .limit(MOST_PATTERNS),
                        Stream.of(frequent.stream().limit(1).toList(), frequent))
                .filter(groups -> !groups.isEmpty() && seen.add(Set.copyOf(groups)))
                .toList();
    }

    /** The groups that are a culprit in the most findings. */
    private List<Group> culpritGroups(RunAudit audit) {
        ConstraintGraph graph = header.graph();
        return audit.byGroup(graph).stream()
                .sorted(Comparator.comparingInt(RunAudit.Share::findings).reversed())
                .flatMap(share -> graph.groups().keySet().stream()
                        .filter(group -> group.name().equals(share.name())))
                .limit(MOST_GROUPS)
                .toList();
    }

    private Candidate keeping(List<Group> groups) {
        ConstraintGraph graph = header.graph();
        List<String> words = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Group group : groups) {
            IntList members = Objects.requireNonNull(graph.groups().get(group));
            Optional<String> word = RfWidening.word(graph, group);
            words.addAll(word.map(List::of).orElseGet(() -> graph.constraintIds(members)));
            names.add(word.orElseGet(() -> graph.groupName(group)));
        }
        return widened(
                "keeping " + Phrases.list(names, MOST_GROUPS),
                audited.widening().keeping(words));
    }

    private Candidate widened(String how, RfWidening widening) {
        return candidate(audited.value().title() + ", " + how, audited.withWidening(widening));
    }

    private Candidate switchedTo(ValueSelection value) {
        RunSettings settings = audited.withValue(value);
        return candidate(
                value.title(),
                settings.withWidening(value.isRestricted() ? audited.widening() : RfWidening.NONE)
                        .with(Settings.BIVS_LIMIT, value.usesBivsLimit() ? audited.bivsLimit() : null));
    }

    private Candidate candidate(String name, RunSettings settings) {
        boolean usualOrder = modelsOrder.equals(settings.variable());
        return new Candidate(name, settings, SettingsFlags.of(usualOrder ? settings.withVariable(null) : settings));
    }
}
