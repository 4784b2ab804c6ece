package dev.lookahead.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** An immutable list of primitives: scopes, active sets and assignments are too many to box. */
public final class IntList extends AbstractList<Integer> implements RandomAccess {
    public static final IntList EMPTY = new IntList(new int[0]);

    private final int[] items;

    private IntList(int[] items) {
        this.items = items;
    }

    public static IntList of(int... items) {
        return new IntList(items.clone());
    }

    public static IntList from(IntStream items) {
        return new IntList(items.toArray());
    }

    public static IntList from(Collection<Integer> items) {
        return from(items.stream().mapToInt(Integer::intValue));
    }

    public int at(int index) {
        return items[index];
    }

    public IntStream ints() {
        return Arrays.stream(items);
    }

    /** The items of both lists, in increasing order and without duplicates. */
    public IntList union(IntList other) {
        return from(IntStream.concat(ints(), other.ints()).distinct().sorted());
    }

    /** These items, in order, except those in the other list. None may be negative. */
    public IntList without(IntList other) {
        BitSet unwanted = new BitSet();
        other.ints().forEach(unwanted::set);
        return from(ints().filter(item -> !unwanted.get(item)));
    }

    @Override
    public Integer get(int index) {
        return items[index];
    }

    @Override
    public int size() {
        return items.length;
    }
}
