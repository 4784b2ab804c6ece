package dev.lookahead.app.bench;

import static dev.lookahead.app.bench.Benchmarks.corpusFile;
import static dev.lookahead.app.bench.Benchmarks.megabytesInUse;
import static dev.lookahead.app.bench.Benchmarks.quantile;
import static dev.lookahead.app.bench.Benchmarks.seconds;

import dev.lookahead.models.Models;
import dev.lookahead.settings.RunSettings;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The time and the memory of loading with origins, over those of loading without. The XCSP3 reader always keeps origins,
 * so it is compared with an earlier build, whose class path is the property {@code earlier}.
 */
final class OriginsBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private static final List<List<String>> MINIZINC = List.of(
            List.of("opd/opd.mzn", "opd/flener_et_al_10_350_100.dzn"),
            List.of("smelt/smelt.mzn", "smelt/smelt_2.dzn"),
            List.of("steelmillslab/steelmillslab.mzn", "steelmillslab/bench_13_0.dzn"),
            List.of("ma-path-finding/mapf.mzn", "ma-path-finding/ins_simple.dzn"));

    private static final List<String> XCSP3 = List.of(
            "competition-2023/Rulemining-fmeas--hab-10-2_c23.xml.lzma",
            "competition-2023/Benzenoide-06_c23.xml.lzma",
            "competition-2023-larger/KMedian-aux-pmed06_c23.xml.lzma",
            "competition-2023-larger/PSP1-302_c23.xml.lzma");

    private OriginsBenchmark() {}

    static void run() {
        Map<String, String> withoutOrigins = Models.unrecorded(Map.of(), RunSettings.DEFAULT);
        for (List<String> names : MINIZINC) {
            List<String> files = names.stream()
                    .map(name -> corpusFile("minizinc/" + name).toString())
                    .toList();
            compare(names.get(0), ROUNDS, () -> Models.open(files, Map.of()), () -> Models.open(files, withoutOrigins));
        }

        String earlier = System.getProperty("earlier");
        if (earlier == null) {
            System.out.println("For XCSP3, give -Dearlier=CLASSPATH: the classes of a build that has no origins");
            return;
        }
        Function<String, Object> opener = opener(earlier);
        for (String name : XCSP3) {
            String file = corpusFile("xcsp3/" + name).toString();
            // These load in a second or so, and it takes several loads to warm Java up.
            compare(name, 10 * ROUNDS, () -> Models.open(file), () -> opener.apply(file));
        }
    }

    /** Memory is measured apart, since a forced collection shrinks the heap and so slows the next load. */
    private static void compare(String name, int rounds, Supplier<Object> with, Supplier<Object> without) {
        double[] dear = new double[rounds];
        double[] plain = new double[rounds];
        with.get();
        without.get();
        for (int round = 0; round < rounds; round++) {
            dear[round] = seconds(with::get);
            plain[round] = seconds(without::get);
        }
        System.out.printf(
                "%s: time %s s; memory %s MB%n",
                name,
                ratio(quantile(0.5, dear), quantile(0.5, plain)),
                ratio(megabytesKept(with), megabytesKept(without)));
    }

    private static String ratio(double with, double without) {
        return "%.2f = %.2f / %.2f".formatted(with / without, with, without);
    }

    private static double megabytesKept(Supplier<Object> load) {
        double before = megabytesInUse();
        Object problem = load.get();
        double kept = megabytesInUse() - before;
        Reference.reachabilityFence(problem);
        return kept;
    }

    /** {@code Models.open} of the build on this class path. Its libraries are loaded afresh from ours. */
    private static Function<String, Object> opener(String classPath) {
        URL[] path = Stream.of((classPath + File.pathSeparator + System.getProperty("java.class.path"))
                        .split(File.pathSeparator))
                .map(OriginsBenchmark::url)
                .toArray(URL[]::new);
        ClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
        return file -> {
            try {
                Method open = loader.loadClass(Models.class.getName()).getMethod("open", String.class);
                return open.invoke(null, file);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the earlier build cannot open " + file, e);
            }
        };
    }

    private static URL url(String entry) {
        try {
            return Path.of(entry).toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(entry, e);
        }
    }
}
