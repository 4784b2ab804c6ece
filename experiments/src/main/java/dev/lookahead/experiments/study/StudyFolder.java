package dev.lookahead.experiments.study;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where a study's files are. Whatever cannot be read or written is an {@link InputException}. */
public record StudyFolder(Path path) {
    private static final String PLAN = "plan.json";

    /** Whether this is a study's folder, or its plan file. */
    public static boolean isStudy(Path path) {
        return Files.isRegularFile(of(path).planFile());
    }

    /** From the folder, or from its plan file. */
    public static StudyFolder of(Path path) {
        return new StudyFolder(
                path.endsWith(PLAN) && !Files.isDirectory(path)
                        ? requireNonNull(path.toAbsolutePath().getParent())
                        : path);
    }

    /** The folder that a job's file is in. */
    public static StudyFolder ofJob(Job job, Path file) {
        StudyFolder folder =
                new StudyFolder(file.toAbsolutePath().resolveSibling("").resolveSibling(""));
        if (!folder.jobFile(job).equals(file.toAbsolutePath())) {
            throw new InputException(
                    file.toString(), "this job's file must be jobs/" + job.id() + ".json in a study's folder");
        }
        return folder;
    }

    /**
     * The folders' plans as one, with each job's result from the first folder where it finished. Only one of them needs
     * a plan; the others may be bare results.
     */
    public static Study merge(List<StudyFolder> folders) {
        StudyFolder first =
                folders.stream().filter(each -> isStudy(each.path)).findFirst().orElse(folders.get(0));
        StudyPlan plan = first.readPlan();
        for (StudyFolder folder : folders) {
            try {
                if (isStudy(folder.path) || !Files.isDirectory(folder.resultsFolder())) {
                    plan = plan.with(folder.readPlan());
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        folder.path.toString(), "cannot be merged with " + first.path + ": " + e.getMessage());
            }
        }
        return collect(plan, folders);
    }

    public Study read() {
        return read(readPlan());
    }

    /** The folder's results for a plan, which need not be its own. */
    public Study read(StudyPlan plan) {
        return collect(plan, List.of(this));
    }

    /** The folder's result for one job, as a study of that job alone. */
    public Study read(Job job) {
        return read(
                new StudyPlan(List.of(job.contestant()), List.of(job.instance()), List.of(job.seed()), job.limits()));
    }

    public StudyPlan readPlan() {
        if (!Files.exists(planFile())) {
            throw new InputException(path.toString(), "not a study: there is no " + PLAN + " in it");
        }
        return StudyJson.readPlan(planFile());
    }

    public void write(StudyPlan plan) {
        StudyJson.write(plan, planFile());
    }

    public void write(Job job, JobResult result) {
        StudyJson.write(job, result, resultFile(job));
    }

    /** Writes the plan. Returns how many results of an earlier plan stay in the folder without belonging to this one. */
    public int replacePlan(StudyPlan plan) {
        // Reading the old plan also makes sure that the file about to be replaced is one.
        Set<String> earlier = new HashSet<>(isStudy(path) ? read().results().keySet() : Set.of());
        plan.jobs().forEach(job -> earlier.remove(job.id()));
        write(plan);
        return earlier.size();
    }

    /** Merges other folders into this one, which keeps what it has. */
    public Study absorb(List<StudyFolder> others) {
        Study study = merge(
                isStudy(path) ? Stream.concat(Stream.of(this), others.stream()).toList() : others);
        write(study);
        return study;
    }

    /** Copies in a study from other folders, with its traces. */
    void write(Study study) {
        write(study.plan());
        for (Job job : study.plan().jobs()) {
            study.result(job).ifPresent(result -> write(job, result));
            study.trace(job)
                    .filter(trace -> !trace.equals(traceFile(job)))
                    .ifPresent(trace -> AtomicFile.write(traceFile(job), out -> Files.copy(trace, out), true));
        }
    }

    Path jobFile(Job job) {
        return path.resolve("jobs").resolve(job.id() + ".json");
    }

    public Path planFile() {
        return path.resolve(PLAN);
    }

    public Path resultsFolder() {
        return path.resolve("results");
    }

    Path resultFile(Job job) {
        return resultsFolder().resolve(job.id() + ".json");
    }

    public Path traceFile(Job job) {
        return resultsFolder().resolve(job.id() + ".trace.gz");
    }

    private static Study collect(StudyPlan plan, List<StudyFolder> folders) {
        Map<String, JobResult> results = new HashMap<>();
        Map<String, Path> traces = new HashMap<>();
        Map<String, String> damaged = new HashMap<>();
        for (Job job : plan.jobs()) {
            String id = job.id();
            for (StudyFolder folder : folders) {
                JobResult known = results.get(id);
                Path file = folder.resultFile(job);
                if ((known != null && known.isFinished()) || !Files.exists(file)) {
                    continue;
                }
                try {
                    results.put(id, StudyJson.readResult(job, file));
                    traces.remove(id);
                    Optional.of(folder.traceFile(job)).filter(Files::exists).ifPresent(trace -> traces.put(id, trace));
                } catch (InputException e) {
                    damaged.put(id, String.valueOf(e.getMessage()));
                }
            }
        }
        damaged.keySet().removeAll(results.keySet());
        return new Study(plan, results, traces, damaged);
    }
}
