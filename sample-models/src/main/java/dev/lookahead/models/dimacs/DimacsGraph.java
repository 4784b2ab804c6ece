package dev.lookahead.models.dimacs;

import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.WordReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * A simple graph with weights, which are 1 unless its file says otherwise. Nodes are numbered from 1, as there.
 *
 * @param warnings what is irregular in the file, and how it was read
 */
record DimacsGraph(int nodes, Map<Edge, Integer> edges, Map<Integer, Integer> nodeWeights, List<String> warnings) {
    static final int MOST_NODES = 100_000;

    /** With {@code low < high}. */
    record Edge(int low, int high) {
        String tag() {
            return "[" + low + "][" + high + "]";
        }
    }

    static DimacsGraph read(ModelText text) {
        WordReader words = new WordReader(text);
        int nodes = 0;
        long announced = 0;
        long listed = 0;
        Map<Edge, Integer> edges = new LinkedHashMap<>();
        Map<Integer, Integer> nodeWeights = new HashMap<>();
        SortedSet<Integer> loops = new TreeSet<>();
        while (words.hasNext()) {
            String key = words.next("a line").toLowerCase(Locale.ROOT);
            if (key.startsWith("c")) {
                words.skipRestOfLine();
            } else if (key.equals("p") && nodes == 0) {
                String kind = words.next("the kind of problem");
                if (!kind.matches("(?i)edges?|col")) {
                    throw words.error("this is a DIMACS " + WordReader.quote(kind) + " file, not a graph ('p edge')");
                }
                nodes = words.nextInteger("the number of nodes", 1, MOST_NODES);
                announced = words.nextInteger("the number of edges", 0, ModelLimits.MOST_VARIABLES);
            } else if (key.equals("e") && nodes > 0) {
                readEdge(words, nodes, edges, loops);
                listed++;
            } else if (key.equals("n") && nodes > 0) {
                nodeWeights.put(words.nextInteger("a node", 1, nodes), words.nextInteger("a node's weight"));
            } else {
                throw words.error("expected a line that starts with " + (nodes == 0 ? "'c' or 'p'" : "'c', 'e' or 'n'")
                        + ", found " + WordReader.quote(key));
            }
        }
        if (nodes == 0) {
            throw words.error("the file has no 'p edge' line");
        }
        List<String> warnings = new ArrayList<>();
        if (!loops.isEmpty()) {
            warnings.add(
                    loops.size() == 1
                            ? "the loop at node " + loops.first() + " is ignored"
                            : "the loops at " + loops.size() + " nodes are ignored, the first at node "
                                    + loops.first());
        }
        if (announced != listed) {
            String mismatch = "the 'p' line announces " + announced + " edges, but the file lists " + listed;
            warnings.add(mismatch + ": "
                    + otherCount(announced, edges.size(), loops.size()).orElseThrow(() -> words.error(mismatch)));
        }
        return new DimacsGraph(nodes, edges, nodeWeights, warnings);
    }

    /**
     * Collections count edges and loops differently. An edge count that fits no convention means that lines were lost.
     */
    private static Optional<String> otherCount(long announced, long edges, long loops) {
        if (announced == edges || announced == edges + loops) {
            return Optional.of("it is taken to count the distinct edges");
        }
        return LongStream.of(0, loops, 2 * loops).anyMatch(extra -> announced == 2 * edges + extra)
                ? Optional.of("it is taken to count each edge twice; if it does not, half of the file is missing")
                : Optional.empty();
    }

    private static void readEdge(WordReader words, int nodes, Map<Edge, Integer> edges, SortedSet<Integer> loops) {
        int one = words.nextInteger("a node", 1, nodes);
        int other = words.nextInteger("a node", 1, nodes);
        int weight = words.hasMoreOnLine() ? words.nextInteger("an edge's weight") : 1;
        if (one == other) {
            loops.add(one);
            return;
        }
        Integer earlier = edges.put(new Edge(Math.min(one, other), Math.max(one, other)), weight);
        if (earlier != null && earlier != weight) {
            throw words.error("the edge " + one + " " + other + " is listed with two weights");
        }
    }
}
