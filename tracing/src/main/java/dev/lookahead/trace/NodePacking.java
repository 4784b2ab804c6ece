package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.VariableOrder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** A node's details as a run of numbers, so that the store keeps no object per node. */
final class NodePacking {
    private static final List<Choice.Reason> REASONS = List.of(Choice.Reason.values());
    private static final List<Split> SPLITS = List.of(Split.values());
    private static final int ASCII_MIDDLE = 64;
    private static final int WINDOW = 1;
    private static final int FAILED = 2;

    /** Above every combination of a reason and a split. */
    private static final int HAS_NOTES = 64;

    private static final int PER_ORDER = 2 * HAS_NOTES;
    private static final List<VariableOrder> ORDERS = List.of(VariableOrder.values());

    private NodePacking() {}

    static void pack(SearchNode node, NumberPool pool) {
        if (node instanceof SearchNode.Decided decided) {
            pool.put(decided.low());
            pool.put(decided.high());
            pack(decided.choice(), decided.low(), pool);
        } else if (node instanceof SearchNode.Solved solved) {
            pool.put(solved.objective());
            pool.put(solved.millis());
            pool.put(solved.values().size());
            solved.values().ints().forEach(pool::put);
        } else if (node instanceof SearchNode.Foreign foreign) {
            pool.put(foreign.branchCount());
            for (String text : List.of(foreign.label(), foreign.info())) {
                pack(text, pool);
            }
        } else if (node instanceof SearchNode.Failed failed) {
            pool.put(failed.constraint());
            pool.put(failed.nogood());
        }
    }

    static SearchNode unpack(int parent, NodeOutcome outcome, NumberPool.Cursor in) {
        if (outcome == NodeOutcome.FAILED) {
            return new SearchNode.Failed(parent, in.next(), in.next());
        }
        if (outcome == NodeOutcome.RESTARTS) {
            return new SearchNode.RestartRoot(parent);
        }
        if (outcome == NodeOutcome.SOLUTION) {
            int objective = in.next();
            int millis = in.next();
            return new SearchNode.Solved(parent, objective, unpackIntegers(in), millis);
        }
        int low = in.next();
        int high = in.next();
        return new SearchNode.Decided(parent, low, high, unpackChoice(low, in), outcome == NodeOutcome.REFUTED);
    }

    static SearchNode unpackForeign(int parent, NodeOutcome outcome, NumberPool.Cursor in) {
        return new SearchNode.Foreign(parent, outcome, in.next(), unpackText(in), unpackText(in));
    }

    private static void pack(String text, NumberPool pool) {
        pool.put(text.length());
        // Shifted, so that ASCII takes one byte.
        text.chars().forEach(character -> pool.put(character - ASCII_MIDDLE));
    }

    private static String unpackText(NumberPool.Cursor in) {
        char[] text = new char[in.next()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) (in.next() + ASCII_MIDDLE);
        }
        return new String(text);
    }

    /** Reads a solution's objective without its values. */
    static int objectiveOfSolution(NumberPool.Cursor in) {
        return in.next();
    }

    /** Objective values are stored as differences from {@code base}, which keeps them short. */
    private static void pack(Choice choice, long base, NumberPool pool) {
        pool.put(choice.variable());
        pack(choice.domain(), pool);
        pool.put(choice.value());
        VariableOrder order = choice.ranking().order();
        pool.put((long) SPLITS.size() * REASONS.indexOf(choice.reason())
                + SPLITS.indexOf(choice.split())
                + (choice.notes().isEmpty() ? 0 : HAS_NOTES)
                + (order == null ? 0 : PER_ORDER * (1L + ORDERS.indexOf(order))));
        pack(choice.ranking().candidates(), pool);
        pool.put(2L * choice.ranking().ties() + (choice.ranking().lastConflict() ? 1 : 0));
        pack(choice.scores(), pool);
        pool.put(choice.activeSet());
        pool.put(choice.boundAfter() - base);
        pool.put(choice.lookAheads().size());
        for (LookAhead lookAhead : choice.lookAheads()) {
            pool.put((lookAhead instanceof LookAhead.OfWindow ? WINDOW : 0) | (lookAhead.failed() ? FAILED : 0));
            if (!lookAhead.failed()) {
                pool.put(lookAhead.bound().getAsInt() - base);
            }
            if (lookAhead instanceof LookAhead.OfWindow window) {
                pool.put(window.delta());
                pool.put(window.low() - base);
                pool.put(window.high() - base);
                pack(window.remaining(), pool);
            } else {
                pool.put(((LookAhead.OfValue) lookAhead).value());
            }
        }
        if (!choice.notes().isEmpty()) {
            pack(choice.notes(), pool);
        }
        LookAheadAccount account = choice.account();
        if (account != null) {
            pool.put(account.lookedAhead());
            pool.put(account.paid());
            pool.put(account.cost());
            pool.put(account.allowed());
        }
    }

    private static void pack(RuleNotes notes, NumberPool pool) {
        for (IntList numbers : List.of(notes.activeSets(), notes.lines())) {
            pool.put(numbers.size());
            numbers.ints().forEach(pool::put);
        }
        pool.put(notes.remarks().size());
        for (Remark remark : notes.remarks()) {
            pool.put(remark.value().isPresent() ? 1 : 0);
            remark.value().ifPresent(pool::put);
            pack(remark.text(), pool);
        }
    }

    private static RuleNotes unpackNotes(NumberPool.Cursor in) {
        IntList activeSets = unpackIntegers(in);
        IntList lines = unpackIntegers(in);
        Remark[] remarks = new Remark[in.next()];
        Arrays.setAll(
                remarks,
                i -> new Remark(in.next() == 1 ? OptionalInt.of(in.next()) : OptionalInt.empty(), unpackText(in)));
        return new RuleNotes(activeSets, List.of(remarks), lines);
    }

    private static IntList unpackIntegers(NumberPool.Cursor in) {
        int[] numbers = new int[in.next()];
        Arrays.setAll(numbers, i -> in.next());
        return IntList.of(numbers);
    }

    private static Choice unpackChoice(long base, NumberPool.Cursor in) {
        int variable = in.next();
        Domain domain = unpackDomain(in);
        int value = in.next();
        int flags = in.next();
        List<ScoredItem> candidates = unpackScores(in);
        int ties = in.next();
        List<ScoredItem> scores = unpackScores(in);
        int activeSet = in.next();
        int boundAfter = (int) (base + in.nextLong());
        LookAhead[] lookAheads = new LookAhead[in.next()];
        for (int i = 0; i < lookAheads.length; i++) {
            int kind = in.next();
            OptionalInt bound =
                    (kind & FAILED) != 0 ? OptionalInt.empty() : OptionalInt.of((int) (base + in.nextLong()));
            lookAheads[i] = (kind & WINDOW) != 0
                    ? new LookAhead.OfWindow(
                            in.nextLong(),
                            (int) (base + in.nextLong()),
                            (int) (base + in.nextLong()),
                            bound,
                            unpackDomain(in))
                    : new LookAhead.OfValue(in.next(), bound);
        }
        Choice.Reason reason = REASONS.get(flags % HAS_NOTES / SPLITS.size());
        return new Choice(
                variable,
                domain,
                value,
                SPLITS.get(flags % HAS_NOTES % SPLITS.size()),
                reason,
                activeSet,
                List.of(lookAheads),
                boundAfter,
                new VariableRanking(
                        candidates,
                        ties / 2,
                        ties % 2 == 1,
                        flags < PER_ORDER ? null : ORDERS.get(flags / PER_ORDER - 1)),
                scores,
                (flags & HAS_NOTES) == 0 ? RuleNotes.NONE : unpackNotes(in),
                reason == Choice.Reason.FALLBACK
                        ? new LookAheadAccount(in.nextLong(), in.nextLong(), in.nextLong(), in.nextLong())
                        : null);
    }

    private static void pack(List<ScoredItem> scores, NumberPool pool) {
        pool.put(scores.size());
        long previous = 0;
        for (ScoredItem scored : scores) {
            pool.put(scored.item());
            // Neighbours are close, and often equal.
            long bits = Float.floatToIntBits(scored.score());
            pool.put(bits - previous);
            previous = bits;
        }
    }

    private static List<ScoredItem> unpackScores(NumberPool.Cursor in) {
        ScoredItem[] scores = new ScoredItem[in.next()];
        long bits = 0;
        for (int i = 0; i < scores.length; i++) {
            int item = in.next();
            bits += in.nextLong();
            scores[i] = new ScoredItem(item, Float.intBitsToFloat((int) bits));
        }
        return List.of(scores);
    }

    private static void pack(Domain domain, NumberPool pool) {
        pool.put(domain.rangeCount());
        long previous = 0;
        for (int r = 0; r < domain.rangeCount(); r++) {
            pool.put(domain.low(r) - previous);
            previous = domain.high(r);
            pool.put(previous - domain.low(r));
        }
    }

    private static Domain unpackDomain(NumberPool.Cursor in) {
        Domain.Builder domain = new Domain.Builder();
        long previous = 0;
        for (int ranges = in.next(); ranges > 0; ranges--) {
            long low = previous + in.nextLong();
            previous = low + in.nextLong();
            domain.add((int) low, (int) previous);
        }
        return domain.build();
    }
}
