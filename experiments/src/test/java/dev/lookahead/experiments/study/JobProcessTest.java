package dev.lookahead.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.Limits;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shell stands in for the searching JVM, since it can be made to die in any way. */
class JobProcessTest {
    private static final String FINDS_TWO =
            "echo '@job START MINIMIZE'; echo '@job SOLUTION 0.1 5 90'; echo '@job SOLUTION 0.2 8 70'; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kill -9 $$                                                         | KILLED        | signal 9
            echo 'SIGSEGV in libjvm' >&2; exit 134                             | CRASHED       | status 134: SIGSEGV
            echo 'Terminating due to java.lang.OutOfMemoryError: heap'; exit 3 | OUT_OF_MEMORY | 64 MiB
            echo '@job FAILURE true disk full'                                 | CRASHED       | disk full
            exec sleep 600                                                     | KILLED        | beyond its time limit
            """)
    void aJobThatDiesKeepsItsSolutions(String death, JobResult.Ending ending, String reason) throws Exception {
        JobResult result = run(FINDS_TWO + death, 60_000);
        assertThat(result.ending()).isEqualTo(ending);
        assertThat(result.reason()).contains(reason);
        assertThat(result.solutions())
                .containsExactly(new JobResult.Solution(0.1, 5, 90), new JobResult.Solution(0.2, 8, 70));
    }

    @Test
    void aModelThatNeverLoadsIsKilled() throws Exception {
        assertThat(run("exec sleep 600", 1).reason()).contains("--load-limit");
    }

    @Test
    void aWrongSolutionCountsForNothing() throws Exception {
        JobResult result = run(FINDS_TWO + "echo '@job END 0.3 9 true'; echo '@job WRONG c_1 is violated'", 60_000);
        assertThat(result.status()).isEqualTo(RunResult.Status.UNKNOWN);
        assertThat(result.reason()).contains("c_1 is violated");
    }

    private static JobResult run(String script, long loadMillis) throws IOException, InterruptedException {
        Job job = new Job(
                new Contestant("c", List.of()), new Instance("i", List.of("i"), Map.of(), ""), 0, new Limits(1, 0, 0));
        return new JobProcess(job, new JobConditions(64, loadMillis, false, false), new CountDownLatch(1), line -> {})
                .run(List.of("sh", "-c", script))
                .orElseThrow();
    }
}
