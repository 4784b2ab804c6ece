package dev.lookahead.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A decision made by hand: at this node, branch on this variable and value, whatever the heuristics say. */
public record ManualBranch(int node, String variable, int value) {
    private static final Pattern SPELLING = Pattern.compile("(\\d{1,9}):(.+)=(-?\\d{1,9})");

    static ManualBranch parse(String word) {
        Matcher branch = SPELLING.matcher(word);
        if (!branch.matches()) {
            throw new IllegalArgumentException("'" + word + "' is not a branch such as 12:S3=5");
        }
        return new ManualBranch(Integer.parseInt(branch.group(1)), branch.group(2), Integer.parseInt(branch.group(3)));
    }

    String describe() {
        return variable + " = " + value + " by hand at node " + node;
    }
}
