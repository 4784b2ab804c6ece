package dev.lookahead.visualizer.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WaitBudgetTest {
    @Test
    void waitsAddUpUntilTheEventLoopRunsAgain() {
        List<Runnable> queued = new ArrayList<>();
        WaitBudget budget = new WaitBudget(queued::add);

        budget.spend(1000);
        budget.spend(500);
        assertThat(budget.nanosLeft()).isEqualTo(WaitBudget.WHOLE_NANOS - 1500);
        budget.spend(WaitBudget.WHOLE_NANOS);
        assertThat(budget.nanosLeft()).isEqualTo(WaitBudget.LEAST_NANOS);

        assertThat(queued).hasSize(1);
        queued.get(0).run();
        assertThat(budget.nanosLeft()).isEqualTo(WaitBudget.WHOLE_NANOS);
    }
}
