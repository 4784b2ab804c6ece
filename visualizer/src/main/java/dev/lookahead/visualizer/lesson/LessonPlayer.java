package dev.lookahead.visualizer.lesson;

import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.position.Cursor;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import dev.lookahead.visualizer.run.ValueHeuristicSwitch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The lesson that is being played: it drives the window's real runs, page by page. */
public final class LessonPlayer {
    private final OpenRun run;
    private final Cursor cursor;
    private final RunLoader loader;
    private final Notices notices;
    private final Preferences preferences;
    private final Signal changed;
    private boolean startPage;
    private @Nullable Lesson lesson;
    private int index;
    private List<Object> running = List.of();
    private @Nullable Run pageRun;
    private boolean opening;
    private @Nullable Position place;
    private @Nullable Snapshot snapshot;
    private OptionalInt guess = OptionalInt.empty();
    private boolean asking;

    public LessonPlayer(
            OpenRun run, Cursor cursor, RunLoader loader, EventLoop events, Notices notices, Preferences preferences) {
        this.run = run;
        this.cursor = cursor;
        this.loader = loader;
        this.notices = notices;
        this.preferences = preferences;
        changed = events.newSignal();
        run.replaced().listen(this::onReplaced);
        run.grew().listen(() -> {
            if (lesson != null && place == null) {
                arrive();
            }
        });
        cursor.moved().listen(this::onMoved);
    }

    Signal changed() {
        return changed;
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

    /** The page's own snapshot, once it has been reached. It stays, wherever the user then goes. */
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
        cursor.conceal(false);
        changed.fire();
    }

    private void turnTo(int other) {
        index = other;
        Lesson.Page page = page().orElseThrow();
        place = null;
        snapshot = null;
        guess = OptionalInt.empty();
        asking = page.ask();
        List<Object> wanted = List.of(page.model(), page.nodeLimit(), page.value(), page.keep());
        if (wanted.equals(running) && run.get().equals(pageRun)) {
            arrive();
        } else {
            running = wanted;
            pageRun = null;
            opening = true;
            loader.open(
                    List.of(page.model()),
                    new ValueHeuristicSwitch(RunSettings.DEFAULT)
                            .to(page.value(), RunSettings.DEFAULT)
                            .withLimits(Limits.ofNodes(page.nodeLimit()))
                            .withWidening(new RfWidening(page.keep(), 0)));
        }
        changed.fire();
    }

    private void onReplaced() {
        if (lesson != null) {
            pageRun = opening ? run.get() : pageRun;
            opening = false;
            cursor.conceal(asking && run.get().equals(pageRun));
        }
    }

    private void onMoved() {
        if (lesson != null && run.get().equals(pageRun)) {
            cursor.snapshot()
                    .filter(now -> now.position().equals(place) && !now.isWhatIf())
                    .ifPresent(now -> {
                        snapshot = now;
                        changed.fire();
                    });
        }
    }

    private void arrive() {
        Lesson.Page page = page().orElseThrow();
        if (!run.get().equals(pageRun) || run.get().state() != Run.State.ENDED) {
            return;
        }
        SearchTree tree = run.trace().tree();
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
        int lookAheads = run.trace()
                .choice(node)
                .map(choice -> choice.lookAheads().size())
                .orElse(0);
        if (page.lookAhead() > lookAheads) {
            refuse("node " + node + " has " + Phrases.count(lookAheads, "look-ahead") + ", not " + page.lookAhead());
            return;
        }
        cursor.conceal(asking);
        cursor.moveTo(wanted);
    }

    private void refuse(String cause) {
        notices.tell(new Notice(true, "Page " + (index + 1) + " of the lesson: " + cause + "."));
    }

    public boolean showsStartPage() {
        return startPage;
    }

    /** The choice is remembered for the next launch without a file. */
    public void showStartPage(boolean show) {
        startPage = show;
        preferences.set("startPage", show);
        changed.fire();
    }
}
