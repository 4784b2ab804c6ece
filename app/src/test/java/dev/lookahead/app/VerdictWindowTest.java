package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.race.RaceCandidates;
import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.race.Racetrack;
import dev.lookahead.race.TimedRun;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.run.Backend;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** The Verdict pane. Its races are run on a scripted track, so that the winner does not depend on the machine. */
class VerdictWindowTest {
    @Test
    void anAuditGoesToItsPerspectiveAndItsAdviceRunsBesideTheRun() {
        try (Driver window = open(Integer.MAX_VALUE)) {
            window.press('a');
            window.await(() -> verdict(window).startsWith("RF hurts. RF misses a failure at "));

            assertThat(verdict(window)).contains("Run with --rf-slack 1.", "has objective 70, against 90");
            window.await(() -> window.texts("Race curves").containsAll(List.of("RLA+RF", "RLA")));
            window.choose("Races shown as", "Standings");
            assertThat(window.rows("Race standings").get(0)).startsWith("RLA+RF, slack 1 |");
            window.choose("Races shown as", "Over nodes");
            assertThat(window.find(StyledText.class, "Verdict").isVisible()).isTrue();

            window.button("Run the advice");
            window.await(() -> Stream.of(window.shell().getDisplay().getShells())
                    .map(Shell::getText)
                    .anyMatch(title -> title.startsWith("Two runs")));
        }
    }

    @Test
    void racesThatAreStoppedKeepTheirReadingAndAdviseNothing() {
        try (Driver window = open(6)) {
            window.menu("Audit", "Audit the Run");
            window.awaitWhileBusy(() -> verdict(window).startsWith("RF hurts, so far."));
            window.button("Stop");
            window.await(() -> verdict(window).contains("stopped before any change was confirmed"));
            assertThat(verdict(window)).startsWith("RF hurts. ");
        }
    }

    private static String verdict(Driver window) {
        return window.find(StyledText.class, "Verdict").getText();
    }

    /** After so many runs, the track waits to be stopped. */
    private static Driver open(int runs) {
        Backend real = new ChocoBackend();
        var run = real.open(List.of("sample:four-cities"), RunSettings.DEFAULT);
        var header = run.trace().header();
        RaceCandidates candidates = new RaceCandidates(header, header.settings().variable());
        Backend scripted = (Backend) Proxy.newProxyInstance(
                Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("race")) {
                        return method.invoke(real, arguments);
                    }
                    Progress progress = (Progress) arguments[3];
                    @SuppressWarnings("unchecked")
                    Consumer<Races> onChange = (Consumer<Races>) arguments[4];
                    Races start = Races.before(header.direction(), candidates.audited(), candidates.unrestricted(), 40);
                    return new RaceSchedule(start, new SlackWins(runs, progress), progress, onChange)
                            .run(() -> candidates.challengers(Optional.empty()));
                });
        Driver window = new Driver(scripted, run);
        window.awaitEnd();
        return window;
    }

    private static final class SlackWins implements Racetrack {
        private final Progress progress;
        private int runsLeft;
        private double elapsed;

        SlackWins(int runs, Progress progress) {
            runsLeft = runs;
            this.progress = progress;
        }

        @Override
        public Optional<TimedRun> run(RunSettings settings, double seconds) {
            if (runsLeft-- <= 0) {
                while (!progress.isCancelled()) {
                    LockSupport.parkNanos(1_000_000);
                }
                return Optional.empty();
            }
            elapsed += seconds;
            int objective =
                    settings.widening().slack() > 0 ? 70 : settings.value().isRestricted() ? 90 : 80;
            return Optional.of(new TimedRun(
                    settings.seed(), List.of(new TimedRun.Improvement(0.01, 10, objective)), seconds, 1000, false));
        }

        @Override
        public double elapsed() {
            return elapsed;
        }

        @Override
        public double limitFor(double clockSeconds) {
            return clockSeconds;
        }
    }
}
