package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.Progress;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FlatZincAuditTest {
    @TestFactory
    Stream<DynamicTest> aSecondModelReachesEveryDecisionInItsRecordedState() {
        return Corpus.quickRows("flatzinc/").stream().map(row -> DynamicTest.dynamicTest(row.file(), () -> audit(row)));
    }

    @TestFactory
    @Exhaustive
    Stream<DynamicTest> soItDoesOnLargeInstances() {
        return Corpus.publicRows("flatzinc/").stream()
                .filter(row -> !row.quick())
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> audit(row)));
    }

    private static void audit(Corpus.Row row) {
        Problem problem = row.open();
        TracedSearch search = new TracedSearch(problem, RunSettings.DEFAULT.withLimits(Limits.ofNodes(15)));
        Trace trace = search.record();
        search.run();
        FindingCounts findingCounts = new RunAuditor(trace, Models.build(problem.source()), new Progress())
                .audit(0)
                .findingCounts();

        assertThat(findingCounts.skipped()).as(row.file()).isZero();
        assertThat(findingCounts.decisions()).as(row.file()).isPositive();
    }
}
