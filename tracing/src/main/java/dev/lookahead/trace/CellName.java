package dev.lookahead.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A variable's name, read as an array and the indices of a cell. A lone variable has no indices. */
record CellName(String text, Array array, List<String> indices) {
    /** The last group is the field of an array of records: {@code task[2].start} is a cell of {@code task.start}. */
    private static final Pattern INDEXED = Pattern.compile("([\\p{L}\\w.]+|'[^']+')\\[(.+)](\\.[\\w.]+|)");

    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}[\\p{L}_]*?)_?(\\d+(?:_\\d+){0,8})");

    /** A job shop calls a job's operation {@code start[2.1]}. */
    private static final Pattern DOTTED = Pattern.compile("\\d+\\.\\d+");

    enum Notation {
        /** {@code x[0,2]} */
        COMMAS,
        /** {@code x[0][2]} */
        BRACKETS,
        /** {@code x0_2} */
        NUMBERED
    }

    /** What the cells of one array have in common. So {@code x}, {@code x1} and {@code x[1]} do not mix. */
    record Array(String name, int dimensions, Notation notation) {}

    static CellName parse(String text, boolean numberedNamesAreCells) {
        Matcher indexed = INDEXED.matcher(text);
        if (indexed.matches()) {
            String indices = indexed.group(2);
            return of(
                    text,
                    indexed.group(1) + indexed.group(3),
                    DOTTED.matcher(indices).matches()
                            ? List.of(indices.split("\\."))
                            : atCommas(indices.replace("][", ",")),
                    indices.contains("][") ? Notation.BRACKETS : Notation.COMMAS);
        }
        Matcher numbered = NUMBERED.matcher(text);
        return numberedNamesAreCells && numbered.matches()
                ? of(text, numbered.group(1), List.of(numbered.group(2).split("_")), Notation.NUMBERED)
                : of(text, text, List.of(), Notation.COMMAS);
    }

    private static CellName of(String text, String array, List<String> indices, Notation notation) {
        return new CellName(text, new Array(array, indices.size(), notation), List.copyOf(indices));
    }

    /** An enum's value may itself have commas, in brackets or quotes. */
    private static List<String> atCommas(String indices) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        boolean quoted = false;
        for (int i = 0; i < indices.length(); i++) {
            char c = indices.charAt(i);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                parts.add(indices.substring(from, i).strip());
                from = i + 1;
            }
        }
        parts.add(indices.substring(from).strip());
        return parts;
    }
}
