package dev.lookahead.models;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a text. */
public final class Mutations {
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "7",
            "-1",
            "-2",
            "2147483647",
            "-2147483648",
            "99999999999",
            "1e9",
            "0.5",
            "x",
            "",
            "\n",
            "null",
            "[",
            "{",
            "\"");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");

    private Mutations() {}

    public static String of(String text, Random random) {
        int at = random.nextInt(text.length());
        int until = Math.min(text.length(), at + 1 + random.nextInt(30));
        String word = WORDS.get(random.nextInt(WORDS.size()));
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        return switch (random.nextInt(7)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(until);
            case 2 -> text.substring(0, until) + text.substring(at);
            case 3 -> text.substring(0, at) + word + text.substring(at + 1);
            default -> text.substring(0, number.start()) + word + text.substring(number.end());
        };
    }
}
