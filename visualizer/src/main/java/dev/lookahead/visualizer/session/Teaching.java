package dev.lookahead.visualizer.session;

import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.visualizer.lesson.Lesson;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The lesson that is being played: it drives the session's real runs, page by page. */
public final class Teaching {
    /** A page's figures speak of a whole run, so that has to end. */
    private static final Limits LIMITS = Limits.ofNodes(20_000);

    private final Session session;
    private boolean startPage;
    private @Nullable Lesson lesson;
    private int index;
    private List<Object> running = List.of();
    private @Nullable Run run;
    private boolean opening;
    private @Nullable Position place;
    private @Nullable Snapshot snapshot;
    private OptionalInt guess = OptionalInt.empty();
    private boolean asking;

    Teaching(Session session) {
        this.session = session;
    }

    public Optional<Lesson> lesson() {
        return Optional.ofNullable(lesson);
    }

    public int index() {
        return index;
    }

    public Optional<Lesson.Page> page() {
        return lesson().map(known -> known.pages().get(index));
    }

    /** The page's own moment, once it has been reached. It stays, wherever the user then goes. */
    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    public boolean isAsking() {
        return asking;
    }

    public OptionalInt guess() {
        return guess;
    }

    public void start(Lesson other) {
        lesson = other;
        running = List.of();
        turnTo(0);
    }

    public void stop() {
        lesson = null;
        reveal(OptionalInt.empty());
    }

    public boolean hasNext() {
        return asking
                || lesson().filter(known -> index + 1 < known.pages().size()).isPresent();
    }

    /** Reveals the answer to an open question, or else turns the page. */
    public void next() {
        if (asking) {
            reveal(OptionalInt.empty());
        } else if (hasNext()) {
            turnTo(index + 1);
        }
    }

    public void previous() {
        turnTo(Math.max(0, index - 1));
    }

    public void reveal(OptionalInt guessed) {
        guess = guessed;
        asking = false;
        session.inquiry().conceal(false);
        session.fire(Session.Change.TAUGHT);
    }

    private void turnTo(int other) {
        index = other;
        Lesson.Page page = page().orElseThrow();
        place = null;
        snapshot = null;
        guess = OptionalInt.empty();
        asking = page.ask();
        List<Object> wanted = List.of(page.model(), page.value(), page.keep());
        if (wanted.equals(running) && session.run().equals(run)) {
            arrive();
        } else {
            running = wanted;
            run = null;
            opening = true;
            session.opening()
                    .open(
                            List.of(page.model()),
                            new ValueSwitch(RunSettings.DEFAULT)
                                    .to(page.value(), RunSettings.DEFAULT)
                                    .withLimits(LIMITS)
                                    .withWidening(new RfWidening(page.keep(), 0)));
        }
        session.fire(Session.Change.TAUGHT);
    }

    void onChange(Session.Change change) {
        if (lesson == null) {
            return;
        }
        if (change == Session.Change.OPENED) {
            run = opening ? session.run() : run;
            opening = false;
            session.inquiry().conceal(asking && session.run().equals(run));
        } else if (change == Session.Change.GREW && place == null) {
            arrive();
        } else if (change == Session.Change.MOVED
                && session.run().equals(run)
                && session.snapshot()
                        .filter(now -> now.position().equals(place) && !now.isWhatIf())
                        .isPresent()) {
            snapshot = session.snapshot().orElseThrow();
            session.fire(Session.Change.TAUGHT);
        }
    }

    private void arrive() {
        Lesson.Page page = page().orElseThrow();
        if (!session.run().equals(run) || session.run().state() != Run.State.ENDED) {
            return;
        }
        SearchTree tree = session.trace().tree();
        int node = !page.node().endsWith("solution")
                ? Integer.parseInt(page.node())
                : tree.solutionCount() == 0
                        ? tree.size()
                        : tree.solutionNode(page.node().startsWith("first") ? 0 : tree.solutionCount() - 1);
        Position wanted = new Position(node, page.lookAhead() - 1).atStep(Position.Fixpoint.OWN, page.step() - 1);
        place = wanted;
        if (node >= tree.size()) {
            refuse(
                    page.node().endsWith("solution")
                            ? "the run has no solution"
                            : "there is no node " + node + "; the last is node " + (tree.size() - 1));
            return;
        }
        int lookAheads = session.trace()
                .choice(node)
                .map(choice -> choice.lookAheads().size())
                .orElse(0);
        if (page.lookAhead() > lookAheads) {
            refuse("node " + node + " has " + Phrases.count(lookAheads, "look-ahead") + ", not " + page.lookAhead());
            return;
        }
        session.inquiry().conceal(asking);
        session.moveTo(wanted);
    }

    private void refuse(String cause) {
        session.tell(new Notice(true, "Page " + (index + 1) + " of the lesson: " + cause + "."));
    }

    public boolean showsStartPage() {
        return startPage;
    }

    /** The choice is remembered for the next launch without a file. */
    public void showStartPage(boolean show) {
        startPage = show;
        session.preferences().set("startPage", show);
        session.fire(Session.Change.TOLD);
    }
}
