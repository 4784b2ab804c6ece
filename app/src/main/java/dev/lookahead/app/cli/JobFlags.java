package dev.lookahead.app.cli;

import dev.lookahead.experiments.study.JobConditions;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say how a study's jobs are run. */
final class JobFlags {
    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Mebibytes.class,
            description = "Each job's heap: 500m, 4g (default: 2g).")
    private long mebibytes = JobConditions.DEFAULT.mebibytes();

    @Option(names = "--traces", description = "Record each job's trace beside its result.")
    private boolean traces;

    @Option(names = "--retry", description = "Run again the jobs that were refused, crashed or were killed.")
    private boolean retry;

    JobConditions conditions(LoadLimitFlag loadLimit) {
        return new JobConditions(mebibytes, loadLimit.millis(), traces, retry);
    }

    static final class Mebibytes implements CommandLine.ITypeConverter<Long> {
        private static final Pattern SIZE = Pattern.compile("(\\d{1,7}(?:\\.\\d+)?) ?([mg])(?:i?b)?");
        private static final long LEAST = 16;

        @Override
        public Long convert(String word) {
            Matcher size = SIZE.matcher(word.toLowerCase(Locale.ROOT));
            long mebibytes = size.matches()
                    ? Math.round(
                            Double.parseDouble(size.group(1)) * (size.group(2).equals("g") ? 1024 : 1))
                    : 0;
            if (mebibytes < LEAST) {
                throw new CommandLine.TypeConversionException(
                        "'" + word + "' is not a size from " + LEAST + "m up, such as 500m or 4g");
            }
            return mebibytes;
        }
    }
}
