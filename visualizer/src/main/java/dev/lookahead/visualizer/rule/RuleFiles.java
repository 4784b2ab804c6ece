package dev.lookahead.visualizer.rule;

import dev.lookahead.io.InputException;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.events.BackgroundWorker;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.RunLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of the user's rules. It searches again when one is saved, and knows the latest error in one. Only a file that
 * the user has named is ever read.
 */
public final class RuleFiles {
    private static final int TICKS_PER_LOOK = 4;
    private static final Pattern ORDERS_VARIABLES = Pattern.compile("\\bVariableRule\\b");

    private final OpenRun run;
    private final RunLoader loader;
    private final Notices notices;
    private final Signal changed;
    private final BackgroundWorker watcher;
    private final Map<Path, String> lastRead = new HashMap<>();
    private @Nullable Failure compileError;
    private @Nullable Failure runError;
    private long ticks;

    /** A rule's text, and what went wrong in it. */
    public record Failure(RuleSource source, InputException cause) {}

    private record Compiled(
            NamedHeuristic heuristic, @Nullable InputException error) {}

    public RuleFiles(OpenRun run, RunLoader loader, EventLoop events, Notices notices) {
        this.run = run;
        this.loader = loader;
        this.notices = notices;
        changed = events.newSignal();
        watcher = new BackgroundWorker("watching the rules", events.ui(), notices::report);
        loader.addFileKind(files -> files.size() == 1 && RuleSource.isFileName(files.get(0)), this::use);
        run.replaced().listen(this::forget);
        run.grew().listen(this::noteRunError);
        events.tick().listen(this::look);
        events.closing().listen(watcher::cancel);
    }

    /** Fires when {@link #failure} may have changed, or a file has been put to use. */
    public Signal changed() {
        return changed;
    }

    /** The file that does not compile, while the earlier run stays open; or else the error that ended the open run. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(compileError == null ? runError : compileError);
    }

    /** The open run's rules. */
    public List<RuleSource> sources() {
        return run.settings().rules().stream()
                .flatMap(rule -> rule.rule().stream())
                .toList();
    }

    /** Searches with the rule in a file. If the open trace was made with just that text, it stays, and may now run it. */
    public void use(Path file) {
        use(file, () -> RuleSource.read(file.toString()), (source, settings) -> loader.search(settings));
    }

    void create(RuleTemplate template, String file) {
        use(
                Path.of(file),
                () -> RuleSource.read(template.write(file).toString()),
                (source, settings) -> loader.search(
                        settings,
                        () -> notices.add("Edit " + source.location()
                                + " in any editor. Each time you save it, the search runs again.")));
    }

    private void use(Path file, Callable<RuleSource> reading, BiConsumer<RuleSource, RunSettings> search) {
        loader.fetch("Compiling " + file.getFileName() + "…", () -> compile(reading.call()), compiled -> {
            RuleSource source = compiled.heuristic().rule().orElseThrow();
            source.file().ifPresent(path -> lastRead.put(path, source.text()));
            compileError = compiled.error() == null ? null : new Failure(source, compiled.error());
            notices.finish(compiled.error() == null ? null : Notice.of(compiled.error()));
            if (compileError != null) {
                noteOldResults(source);
            } else if (!allowRecorded(source)) {
                settingsWith(compiled.heuristic()).ifPresent(settings -> search.accept(source, settings));
            }
            changed.fire();
        });
    }

    private void noteOldResults(RuleSource broken) {
        if (sources().stream().anyMatch(each -> each.location().equals(broken.location()))) {
            notices.add("The results shown are from the last version that compiled.");
        } else if (run.hasModel()) {
            notices.add("The results shown are still those of "
                    + run.settings().value().title() + ".");
        }
    }

    private static Compiled compile(RuleSource source) {
        NamedHeuristic heuristic =
                source.mayCall(ORDERS_VARIABLES) ? VariableOrder.of(source) : ValueSelection.of(source);
        try {
            heuristic.compile();
            return new Compiled(heuristic, null);
        } catch (InputException error) {
            return new Compiled(heuristic, error);
        }
    }

    private boolean allowRecorded(RuleSource named) {
        Optional<RuleSource> recorded = sources().stream()
                .filter(each -> !each.canRun()
                        && each.name().equals(named.name())
                        && each.text().equals(named.text()))
                .findFirst();
        recorded.ifPresent(rule -> {
            rule.allow(named);
            run.refresh();
        });
        return recorded.isPresent();
    }

    /** Empty, after a notice, if there is no model to search. */
    private Optional<RunSettings> settingsWith(NamedHeuristic heuristic) {
        RunSettings settings = heuristic instanceof ValueSelection value
                ? loader.values().to(isWithoutRf(value) ? value.unrestricted() : value, run.settings())
                : run.settings().withVariable((VariableOrder) heuristic);
        if (!run.hasModel()) {
            notices.tell(new Notice(true, "The open run has no model to search with " + heuristic.title() + "."));
            return Optional.empty();
        }
        return Optional.of(settings);
    }

    /** Whether the open run has this file with all its look-aheads unrestricted. */
    private boolean isWithoutRf(ValueSelection rule) {
        return run.settings().value().keyword().equals(rule.keyword() + ValueSelection.FULL);
    }

    private void forget() {
        compileError = null;
        runError = null;
        watcher.cancel();
        lastRead.clear();
        changed.fire();
    }

    private void noteRunError() {
        if (runError == null && run.get().failure().orElse(null) instanceof InputException cause) {
            sources().stream()
                    .filter(source -> source.location().equals(cause.file()))
                    .findFirst()
                    .ifPresent(source -> {
                        runError = new Failure(source, cause);
                        changed.fire();
                    });
        }
    }

    /** Polls by name, which also notices an editor that saves by renaming a new file over the old. */
    private void look() {
        if (++ticks % TICKS_PER_LOOK != 0 || watcher.isBusy() || loader.isBusy()) {
            return;
        }
        Map<Path, String> known = new HashMap<>();
        Stream.concat(sources().stream(), Stream.ofNullable(compileError).map(Failure::source))
                .forEach(source ->
                        source.file().ifPresent(file -> known.put(file, lastRead.getOrDefault(file, source.text()))));
        if (!known.isEmpty()) {
            watcher.submit(
                    () -> firstEdited(known),
                    edited -> edited.filter(any -> !loader.isBusy()).ifPresent(source -> {
                        Path file = source.file().orElseThrow();
                        lastRead.put(file, source.text());
                        use(file, () -> source, (saved, settings) -> loader.searchRevised(settings));
                    }));
        }
    }

    private static Optional<RuleSource> firstEdited(Map<Path, String> known) {
        for (Map.Entry<Path, String> each : known.entrySet()) {
            try {
                RuleSource now = RuleSource.read(each.getKey().toString());
                if (!now.text().isBlank() && !now.text().equals(each.getValue())) {
                    return Optional.of(now);
                }
            } catch (InputException beingSaved) {
                // While an editor saves, the file may be missing or empty for a moment.
            }
        }
        return Optional.empty();
    }
}
