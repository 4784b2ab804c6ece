package dev.lookahead.models.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The start of a file of bare numbers. Such formats can only be told apart by how many numbers each line has. */
public record NumberLines(List<long[]> lines, boolean hasPreamble) {
    private static final Pattern NUMBERS = Pattern.compile("[-+.\\deE\\h]++");

    /** Text before the first numbers counts as a preamble, unless it is a {@code #} comment. */
    public static NumberLines of(ModelText text) {
        List<long[]> lines = new ArrayList<>();
        boolean preamble = false;
        for (String line : text.head()
                .lines()
                .map(each -> each.replaceFirst("#.*", "").replace('\u00A0', ' ').strip())
                .filter(each -> !each.isEmpty())
                .toList()) {
            if (NUMBERS.matcher(line).matches() && line.chars().anyMatch(Character::isDigit)) {
                lines.add(Stream.of(line.split("\\h+", -1))
                        .mapToLong(NumberLines::roughly)
                        .toArray());
            } else {
                preamble |= lines.isEmpty();
            }
        }
        return new NumberLines(lines, preamble);
    }

    /** How many numbers a line has; 0 past the end. */
    public int width(int line) {
        return line < lines.size() ? lines.get(line).length : 0;
    }

    public long first(int index) {
        return lines.get(0)[index];
    }

    private static long roughly(String word) {
        try {
            return (long) Double.parseDouble(word);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
