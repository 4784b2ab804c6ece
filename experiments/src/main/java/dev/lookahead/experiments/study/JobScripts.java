package dev.lookahead.experiments.study;

import static java.util.stream.Collectors.joining;

import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A study's jobs as shell commands, for GNU parallel, and a Slurm array over those. */
public record JobScripts(StudyFolder folder, JobConditions conditions) {
    /** Slurm's default MaxArraySize allows no higher index. */
    private static final int MOST_TASKS = 1000;
    /** For the parent JVM, and for what the searching JVM needs besides its heap. */
    private static final int SPARE_MEBIBYTES = 512;

    private static final String SLURM = """
            #!/bin/sh
            #SBATCH --job-name=lookahead
            #SBATCH --array=1-%s
            #SBATCH --cpus-per-task=1
            #SBATCH --mem=%sM
            %s
            each=%s
            last=$((${SLURM_ARRAY_TASK_ID:?submit this with sbatch} * each))
            commands=$(sed -n "$((last - each + 1)),${last}p" %s) || exit
            status=0
            while IFS= read -r command; do
              sh -c "$command" </dev/null || status=$?
            done <<END
            $commands
            END
            exit $status
            """;

    public Path commandsFile() {
        return folder.path().resolve("jobs.txt");
    }

    public Path slurmFile() {
        return folder.path().resolve("jobs.sbatch");
    }

    public void write(List<Job> jobs, Limits limits) {
        StringBuilder commands = new StringBuilder();
        for (Job job : jobs) {
            commands.append(command(job)).append('\n');
            StudyJson.write(job, folder.jobFile(job));
        }
        AtomicFile.writeText(commandsFile(), commands.toString());
        AtomicFile.writeText(slurmFile(), slurm(Math.max(1, jobs.size()), limits));
    }

    /** Quotes any text as one word of a POSIX shell. */
    public static String quote(String word) {
        return word.matches("[A-Za-z0-9_./:+-][A-Za-z0-9_./:+=-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private String command(Job job) {
        // In the C locale, which a batch system may well give, Java 17 cannot open a file with an accent in its name.
        String command =
                JavaCommand.job(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1"), conditions.flags(), folder.jobFile(job))
                        .stream()
                        .map(JobScripts::quote)
                        .collect(joining(" ", "env LC_ALL=C.UTF-8 ", ""));
        if (command.lines().count() > 1) {
            throw new InputException(
                    folder.path().toString(), "a path with a line break does not fit in a command of one line");
        }
        return command;
    }

    private String slurm(int jobs, Limits limits) {
        int each = (jobs + MOST_TASKS - 1) / MOST_TASKS;
        long millis = each * (2 * conditions.loadMillis() + JobConditions.overrunMillis(limits));
        return SLURM.formatted(
                (jobs + each - 1) / each,
                conditions.mebibytes() + SPARE_MEBIBYTES,
                limits.millis() == 0 ? "" : "#SBATCH --time=" + (TimeUnit.MILLISECONDS.toMinutes(millis) + 1) + "\n",
                each,
                quote(commandsFile().toAbsolutePath().toString()));
    }
}
