package dev.lookahead.search;

import java.util.Arrays;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Régin's filtering for allDifferent, on sets of bits. Each variable is matched to a value of its own. It may keep another
 * value if the chain of variables that this displaces can end at a free value, or at its own.
 */
final class ValueGraph {
    private final IntVar[] variables;
    private final int lowest;
    private final int words;
    private final long[][] domains;
    /** By variable. It is kept between calls, since most of the last matching usually still holds. */
    private final int[] matchOf;

    private final int[] ownerOf;
    private final int[] cameFrom;
    private final int[] members;
    private final int[] queue;
    private final long[] free;
    private final long[] reached;
    private final long[] component;
    private final long[] hall;
    private int count;

    /** Values are numbered from {@code lowest}, and there are {@code span} of them. */
    ValueGraph(IntVar[] variables, int lowest, int span) {
        this.variables = variables.clone();
        this.lowest = lowest;
        words = (span + Long.SIZE - 1) / Long.SIZE;
        domains = new long[variables.length][words];
        matchOf = new int[variables.length];
        ownerOf = new int[span];
        cameFrom = new int[variables.length];
        members = new int[variables.length];
        queue = new int[variables.length];
        free = new long[words];
        reached = new long[words];
        component = new long[words];
        hall = new long[words];
    }

    void clear() {
        count = 0;
        Arrays.fill(free, -1L);
    }

    /** Adds a variable; false if there are then too few values to go round. */
    boolean add(int variable) {
        IntVar x = variables[variable];
        long[] domain = domains[variable];
        Arrays.fill(domain, 0);
        for (int value = x.getLB(); value != Integer.MAX_VALUE; value = x.nextValue(value)) {
            flip(domain, value - lowest);
        }
        members[count++] = variable;
        int last = matchOf[variable];
        if (has(domain, last) && has(free, last)) {
            flip(free, last);
            ownerOf[last] = variable;
            return true;
        }
        return augment(variable);
    }

    /** Looks, breadth first, for a chain of variables that can each pass its value on. */
    private boolean augment(int unmatched) {
        Arrays.fill(reached, 0);
        queue[0] = unmatched;
        for (int head = 0, tail = 1; head < tail; head++) {
            int variable = queue[head];
            for (int w = 0; w < words; w++) {
                long spare = domains[variable][w] & free[w];
                if (spare != 0) {
                    passOn(variable, firstIn(w, spare), unmatched);
                    return true;
                }
                for (long bits = domains[variable][w] & ~reached[w]; bits != 0; bits &= bits - 1) {
                    int owner = ownerOf[firstIn(w, bits)];
                    cameFrom[owner] = variable;
                    queue[tail++] = owner;
                }
                reached[w] |= domains[variable][w];
            }
        }
        return false;
    }

    private void passOn(int last, int spare, int unmatched) {
        flip(free, spare);
        int value = spare;
        for (int variable = last; ; variable = cameFrom[variable]) {
            int given = matchOf[variable];
            matchOf[variable] = value;
            ownerOf[value] = variable;
            if (variable == unmatched) {
                return;
            }
            value = given;
        }
    }

    /** Removes the values that are in no matching. Returns whether there is a Hall set. */
    boolean removeUnsupported(ICause cause) throws ContradictionException {
        System.arraycopy(free, 0, reached, 0, words);
        int confined = gatherReaching(reached, null, count);
        if (confined == 0) {
            return false;
        }
        for (int w = 0; w < words; w++) {
            hall[w] = ~reached[w];
        }
        for (int k = confined; k < count; k++) {
            keepOnly(members[k], reached, cause);
        }
        while (confined > 0) {
            reachFrom(members[0]);
            Arrays.fill(component, 0);
            flip(component, matchOf[members[0]]);
            int rest = gatherReaching(component, reached, confined);
            for (int k = rest; k < confined; k++) {
                keepOnly(members[k], component, cause);
            }
            confined = rest;
        }
        return true;
    }

    /**
     * Of the first {@code among} members, moves to the end those that can reach the values, and adds their own to these. A
     * member whose value is not {@code within} is passed over. Returns how many are left.
     */
    private int gatherReaching(long[] values, long @Nullable [] within, int among) {
        int left = among;
        for (int before = -1; before != left; ) {
            before = left;
            for (int k = left - 1; k >= 0; k--) {
                int variable = members[k];
                if ((within == null || has(within, matchOf[variable])) && meet(domains[variable], values)) {
                    values[matchOf[variable] >> 6] |= 1L << matchOf[variable];
                    members[k] = members[--left];
                    members[left] = variable;
                }
            }
        }
        return left;
    }

    /** Sets {@link #reached} to the values that a variable of a Hall set can reach. */
    private void reachFrom(int first) {
        Arrays.fill(reached, 0);
        flip(reached, matchOf[first]);
        queue[0] = first;
        for (int head = 0, tail = 1; head < tail; head++) {
            long[] domain = domains[queue[head]];
            for (int w = 0; w < words; w++) {
                for (long bits = domain[w] & ~reached[w]; bits != 0; bits &= bits - 1) {
                    queue[tail++] = ownerOf[firstIn(w, bits)];
                }
                reached[w] |= domain[w];
            }
        }
    }

    private void keepOnly(int variable, long[] values, ICause cause) throws ContradictionException {
        for (int w = 0; w < words; w++) {
            remove(variables[variable], w, domains[variable][w] & ~values[w], cause);
        }
    }

    /** Takes the values of the Hall sets from a variable that was not added. */
    void removeHallValues(IntVar x, ICause cause) throws ContradictionException {
        for (int w = 0; w < words; w++) {
            remove(x, w, hall[w], cause);
        }
    }

    private void remove(IntVar x, int word, long values, ICause cause) throws ContradictionException {
        for (long bits = values; bits != 0; bits &= bits - 1) {
            x.removeValue(firstIn(word, bits) + lowest, cause);
        }
    }

    private static int firstIn(int word, long bits) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    private static boolean has(long[] set, int value) {
        return (set[value >> 6] & (1L << value)) != 0;
    }

    private static void flip(long[] set, int value) {
        set[value >> 6] ^= 1L << value;
    }

    private static boolean meet(long[] a, long[] b) {
        for (int w = 0; w < a.length; w++) {
            if ((a[w] & b[w]) != 0) {
                return true;
            }
        }
        return false;
    }
}
