package dev.lookahead.experiments.study;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A study that runs in the background, as {@code compare} would run it, but with a core left for the window. */
public final class RunningStudy {
    /**
     * What to compare.
     *
     * @param files the instances; if there are none, {@code model} is the one
     * @param seeds how many, counted from 0
     */
    public record Request(
            ModelSource model, List<String> files, List<ValueSelection> values, int seconds, int seeds, Path folder) {}

    private static final int DIGEST_DIGITS = 12;

    private final StudyRunner runner;
    private final Thread thread;
    private volatile String lastReport = "";
    private volatile @Nullable Throwable failure;

    /** The same request in the same folder resumes; another study there is left alone. */
    public RunningStudy(Request request) {
        if (request.files().isEmpty() && request.values().stream().anyMatch(ValueSelection::usesNetwork)) {
            // Without a network, say so once, rather than in every job.
            TrainedNetwork.of(RunSettings.DEFAULT, request.model());
        }
        StudyFolder folder = new StudyFolder(request.folder());
        StudyPlan plan = new StudyPlan(
                request.values().stream().map(RunningStudy::contestant).toList(),
                request.files().isEmpty()
                        ? instanceOf(request.model(), folder)
                        : InstanceFinder.find(request.files(), Map.of()),
                LongStream.range(0, request.seeds()).boxed().toList(),
                new Limits(TimeUnit.SECONDS.toMillis(request.seconds()), 0, 0));
        if (StudyFolder.isStudy(folder.path()) && !folder.readPlan().equals(plan)) {
            throw new InputException(folder.path().toString(), "it holds another study; choose another folder");
        }
        folder.write(plan);
        runner = new StudyRunner(folder, JobConditions.DEFAULT, line -> lastReport = line);
        thread = new Thread(() -> run(folder), "study");
        thread.setDaemon(true);
    }

    private static Contestant contestant(ValueSelection value) {
        String digest = value.rule()
                .flatMap(RuleSource::file)
                .map(file -> Digest.ofWords(List.of(Digest.ofFile(file))))
                .orElse("");
        return new Contestant(
                value.briefKeyword(), Contestant.SOLVE, List.of("--value=" + value.absoluteKeyword()), digest);
    }

    /** An open model may have come in a trace, or been edited, so the jobs get a copy of it. */
    private static List<Instance> instanceOf(ModelSource model, StudyFolder folder) {
        Map<String, String> options = new HashMap<>(model.options());
        options.keySet().retainAll(Set.of(ModelSource.PROBLEM));
        if (model.name().startsWith(Sample.PREFIX)) {
            return InstanceFinder.find(List.of(model.name()), options);
        }
        options.put(Models.FORMAT, model.format());
        byte[] content = model.content();
        String digest = Digest.ofWords(List.of(new String(content, StandardCharsets.ISO_8859_1)));
        Path home = folder.path().resolve("models").resolve(digest.substring(0, DIGEST_DIGITS));
        Path copy = home.resolve(model.name().replaceAll("[^A-Za-z0-9._-]+|^\\.|^$", "_"));
        try {
            Files.createDirectories(home);
        } catch (IOException e) {
            throw InputException.of(folder.path(), "write", e);
        }
        AtomicFile.write(copy, out -> out.write(content), true);
        return InstanceFinder.find(List.of(copy.toString()), options);
    }

    private void run(StudyFolder folder) {
        try {
            runner.run(
                    JobConditions.DEFAULT.pending(folder.read()),
                    Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
            int missing = folder.read().missing().size();
            if (missing > 0 && !runner.isStopped()) {
                failure = new InputException(
                        folder.path().toString(),
                        Phrases.count(missing, "job") + " could not be run. The last report: " + lastReport);
            }
        } catch (InterruptedException | RuntimeException e) {
            failure = e;
        }
    }

    /** Returns at once. Nothing runs before this call. */
    public void start() {
        thread.start();
    }

    public boolean isRunning() {
        return thread.isAlive();
    }

    /** What ended it early, unless that was {@link #stop()}. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Ends its processes, keeps the results so far, and returns at once. */
    public void stop() {
        runner.stop();
    }
}
