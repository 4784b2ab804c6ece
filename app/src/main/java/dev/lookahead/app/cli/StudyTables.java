package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.study.Instance;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.RunMeasures;
import dev.lookahead.experiments.study.Standing;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.Limits;
import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.study.StudyNarration;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A study's statistics, as {@code compare} prints them. */
record StudyTables(Standings standings) {
    private static final int MOST_NAMED = 50;

    List<String> lines() {
        StudyPlan plan = standings.study().plan();
        List<String> lines = new ArrayList<>();
        lines.add(Phrases.count(plan.contestants().size(), "contestant") + ", "
                + Phrases.count(plan.instances().size(), "instance") + ", "
                + Phrases.count(plan.seeds().size(), "seed") + "; each job up to " + limits(plan.limits()));
        lines.add("");
        lines.addAll(aligned(totals()));
        lines.add("");
        lines.addAll(aligned(byInstance()));
        lines.add("Gaps in %.  * proven with every seed  - no solution  ! a job failed  ? a result is missing");
        StudyNarration.assumptions(standings).ifPresent(note -> lines.add("~ " + note));
        return lines;
    }

    /** The jobs that failed, are missing, or contradict another. */
    List<String> warnings() {
        Study study = standings.study();
        List<String> warnings = new ArrayList<>();
        addSome(
                warnings,
                "failed",
                study.plan().jobs().stream()
                        .flatMap(job -> study.result(job).stream()
                                .filter(result -> !result.isFinished())
                                .map(result -> job.title() + ": " + result.describe()))
                        .toList());
        addSome(
                warnings,
                "without a result, counted as finding nothing",
                study.missing().stream()
                        .map(job -> job.title() + ": "
                                + study.damaged().getOrDefault(job.id(), job.id() + ".json is missing"))
                        .toList());
        addSome(
                warnings,
                "with a proof that another job's solution refutes",
                standings.contradicted().stream()
                        .map(run -> requireNonNull(run.job()).title())
                        .toList());
        return warnings;
    }

    private static void addSome(List<String> warnings, String what, List<String> jobs) {
        if (!jobs.isEmpty()) {
            warnings.add(Phrases.count(jobs.size(), "job") + " " + what + ":");
            jobs.stream().limit(MOST_NAMED).forEach(job -> warnings.add("  " + job));
        }
        if (jobs.size() > MOST_NAMED) {
            warnings.add("  and " + Phrases.number(jobs.size() - MOST_NAMED) + " more; --json names them all");
        }
    }

    private List<List<String>> totals() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Contestant",
                "Solved",
                "Proven",
                "Best",
                "Score",
                "Gap %",
                "Integral s",
                "First s",
                "First gap %",
                "Failed"));
        for (Standing each : standings.all()) {
            rows.add(List.of(
                    each.name(),
                    count(each.solved()),
                    count(each.proven()),
                    count(each.best()),
                    count(each.score()),
                    fixed(100 * each.gap(), 2),
                    fixed(each.integral(), 3),
                    each.firstSeconds().isPresent() ? fixed(each.firstSeconds().getAsDouble(), 3) : "-",
                    fixed(100 * each.firstGap(), 2),
                    Phrases.number(each.failed())));
        }
        return rows;
    }

    private List<List<String>> byInstance() {
        List<List<String>> rows = new ArrayList<>();
        List<String> head = new ArrayList<>(List.of("Instance", "Best found"));
        standings.contestants().forEach(each -> head.add(each.name() + " "));
        rows.add(head);
        for (Instance instance : standings.study().plan().instances()) {
            JobResult best = standings.reference(instance);
            List<String> row = new ArrayList<>(List.of(
                    instance.name(),
                    best.objective().isPresent()
                            ? String.valueOf(best.objective().getAsInt())
                            : Keywords.of(best.status())));
            standings.contestants().forEach(each -> row.add(cell(each.on(instance))));
            rows.add(row);
        }
        return rows;
    }

    private static String cell(Standing here) {
        String gap = here.solved() == 0 && here.proven() == 0 ? "-" : fixed(100 * here.gap(), 2);
        if (here.missing() > 0) {
            return gap + "?";
        }
        if (here.failed() > 0) {
            return gap + "!";
        }
        if (here.runs().stream().anyMatch(RunMeasures::restsOnAssumption)) {
            return gap + "~";
        }
        return gap + (here.proven() == 1 ? "*" : " ");
    }

    private static String limits(Limits limits) {
        List<String> parts = new ArrayList<>();
        if (limits.millis() > 0) {
            parts.add(Phrases.duration(limits.millis()));
        }
        if (limits.nodes() > 0) {
            parts.add(Phrases.count(limits.nodes(), "node"));
        }
        if (limits.solutions() > 0) {
            parts.add(Phrases.count(limits.solutions(), "solution"));
        }
        return String.join(" or ", parts);
    }

    private static String count(double mean) {
        return fixed(mean, 2).replaceFirst("\\.?0+$", "");
    }

    private static String fixed(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** The first column to the left, the others to the right. */
    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(c == 0 ? row.get(c) + padding : "  " + padding + row.get(c));
            }
            lines.add(line.toString().replace('\n', '?').stripTrailing());
        }
        return lines;
    }
}
