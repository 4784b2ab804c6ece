package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XcspAuditTest {
    @Test
    void everyDecisionIsAuditedAndCulpritsBearTheFilesNames() {
        assertAudited(Corpus.quickRows("xcsp3/cop/petersen-colours.xml").get(0).open());
    }

    @ParameterizedTest
    @ValueSource(strings = {"KidneyExchange-4-041", "Sonet-s2ring02", "SREFLP-Cl07"})
    @Exhaustive
    void soItIsOnCompetitionInstances(String name) {
        assertAudited(Corpus.openPublic("xcsp3/competition-2023/" + name + "_c23.xml.lzma"));
    }

    private static void assertAudited(Problem problem) {
        TracedSearch search = new TracedSearch(problem, RunSettings.DEFAULT.withLimits(Limits.ofNodes(150)));
        Trace trace = search.record();
        search.run();
        RunAudit audit = new RunAuditor(trace, Models.build(problem.source()), new Progress()).audit(3);

        assertThat(audit.findingCounts().skipped()).isZero();
        assertThat(audit.explained().values())
                .isNotEmpty()
                .allSatisfy(culprits -> assertThat(Culprit.dropped(culprits))
                        .isNotEmpty()
                        .allSatisfy(culprit -> {
                            GraphConstraint constraint = trace.graph().constraint(culprit.constraint());
                            assertThat(constraint.id()).matches("c_\\d+|m..imize");
                            assertThat(constraint.name())
                                    .containsPattern("\\w\\[")
                                    .doesNotContain("Prop", "IV_");
                            assertThat(culprit.detour().orElseThrow()).isPositive();
                        }));
        assertThat(audit.remedy().orElseThrow().caught()).isPositive();
    }
}
