package dev.lookahead.models.xcsp;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/** An instance over one-letter variables with few values, for brute force. */
record SmallInstance(Map<String, List<Integer>> domains, String constraints, String objective) {
    static final Pattern VARIABLE = Pattern.compile("\\b[a-dijklp-ru-w]\\b");

    /** The first domains are whole; the others have holes, or only one value. */
    static SmallInstance draw(String constraints, String objective, int seed) {
        Random random = new Random(31L * seed + constraints.hashCode());
        Map<String, List<Integer>> domains = new LinkedHashMap<>();
        List<String> names = VARIABLE.matcher(constraints + objective)
                .results()
                .map(match -> match.group())
                .distinct()
                .toList();
        for (String name : names) {
            int lo = "abcd".contains(name) ? -2 : 0;
            int hi = "pqr".contains(name) ? 1 : "uvw".contains(name) ? 2 : 3;
            List<Integer> values =
                    new ArrayList<>(IntStream.rangeClosed(lo, hi).boxed().toList());
            Collections.shuffle(values, random);
            int most = Math.min(values.size(), names.size() > 4 ? 3 : names.size() > 2 ? 4 : 6);
            domains.put(
                    name,
                    values.stream()
                            .limit(seed == 0 ? most : 1 + random.nextInt(most + 1))
                            .sorted()
                            .toList());
        }
        return new SmallInstance(domains, constraints, objective);
    }

    static ModelText text(String xml) {
        return new ModelText("test.xml", xml);
    }

    static String document(String variables, String constraints, String objective) {
        return "<instance format='XCSP3' type='" + (objective.isEmpty() ? "CSP" : "COP") + "'>\n<variables>" + variables
                + "</variables>\n<constraints>" + constraints + "</constraints>\n"
                + (objective.isEmpty() ? "" : "<objectives>" + objective + "</objectives>") + "</instance>";
    }

    static Problem open(String xml, boolean enumerating) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("test.xml"));
        new XcspLoader("test.xml", SafeXml.parse(text(xml)), builder, enumerating).load();
        return builder.build();
    }

    /** Every solution that a search reports, in order, each in the order of the declarations. */
    static List<List<Integer>> solutions(Problem problem) {
        List<List<Integer>> found = new ArrayList<>();
        TracedSearch search = new TracedSearch(
                problem, RunSettings.DEFAULT.withValue(ValueSelection.MIN).withAll(true));
        problem.model().getSolver().plugMonitor((IMonitorSolution)
                () -> found.add(problem.declarations().variables().values().stream()
                        .map(IntVar::getValue)
                        .toList()));
        search.run();
        return found;
    }

    String variables(String suffix) {
        return domains.entrySet().stream()
                .map(x -> "<var id='" + x.getKey() + suffix + "'>" + join(x.getValue(), " ") + "</var>")
                .collect(joining());
    }

    String xml() {
        return document(variables(""), constraints, objective);
    }

    /** The same solutions over domains so wide that Choco keeps only their bounds. */
    String xmlOverIntervals() {
        StringBuilder variables = new StringBuilder();

        StringBuilder limits = new StringBuilder();
        domains.forEach((name, values) -> {
            variables.append("<var id='" + name + "'>" + join(values, " ") + ("pqr".contains(name) ? "" : " 2000000")
                    + "</var>");
            limits.append("<intension>lt(" + name + ",9)</intension>");
        });
        return document(variables.toString(), constraints + limits, objective);
    }

    List<List<Integer>> assignments() {
        List<List<Integer>> all = List.of(List.of());
        for (List<Integer> values : domains.values()) {
            all = all.stream()
                    .flatMap(prefix -> values.stream()
                            .map(value -> Stream.concat(prefix.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    Map<String, String> named(List<Integer> assignment, String suffix) {
        Map<String, String> values = new LinkedHashMap<>();
        domains.keySet().forEach(name -> values.put(name + suffix, String.valueOf(assignment.get(values.size()))));
        return values;
    }

    /** The assignments that pass the product's own check of a solution. */
    List<List<Integer>> passingTheCheck() {
        XmlElement instance = SafeXml.parse(text(xml()));
        return assignments().stream()
                .filter(values -> new SolutionCheck("test.xml", instance, named(values, ""), OptionalInt.empty())
                        .violation()
                        .isEmpty())
                .toList();
    }

    private static String join(List<Integer> values, String separator) {
        return values.stream().map(String::valueOf).collect(joining(separator));
    }
}
