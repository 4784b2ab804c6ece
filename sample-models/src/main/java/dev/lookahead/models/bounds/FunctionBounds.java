package dev.lookahead.models.bounds;

import dev.lookahead.models.propagators.Operation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Rules for the bounds of non-linear functions, from operands to result and back. Variables go by their index. */
public final class FunctionBounds {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Keeps a bound safe from the rounding of a root, a logarithm or a power. */
    private static final double MARGIN = 1 + 1e-12;

    private final BoundStore store;

    public FunctionBounds(BoundStore store) {
        this.store = store;
    }

    public void absolute(int x, int size) {
        store.rule(new int[] {x, size}, () -> {
            store.narrow(size, store.of(x).abs());
            atMostInSize(x, store.hi(size));
        });
    }

    public void product(int x, int y, int z) {
        store.rule(new int[] {x, y, z}, () -> {
            store.narrow(z, x == y ? store.of(x).squared() : Operation.PRODUCT.bounds(store.of(x), store.of(y)));
            if (x == y) {
                atMostInSize(x, Math.sqrt(Math.max(0, store.hi(z))) * MARGIN);
            } else {
                factor(x, y, z);
                factor(y, x, z);
            }
        });
    }

    private void factor(int x, int other, int product) {
        if (!canBeZero(other) || !canBeZero(product)) {
            // An infinite bound must not be divided, which would make it look finite.
            double most = largest(product) / Math.max(1, store.of(other).abs().lo());
            boolean positive = store.lo(other) >= 0 && store.lo(product) >= 0;
            store.narrow(x, positive ? store.lo(product) / Math.max(1, store.hi(other)) : -most, most);
        }
    }

    /** Division that rounds towards zero. */
    public void quotient(int x, int y, int z) {
        store.rule(new int[] {x, y, z}, () -> {
            double most = largest(x) / Math.max(1, store.of(y).abs().lo());
            store.narrow(z, store.lo(x) >= 0 && store.lo(y) >= 0 ? 0 : -most, most);
            atMostInSize(x, (largest(z) + 1) * largest(y));
            if (store.lo(y) > 0 && store.lo(z) > 0) {
                store.narrow(x, store.lo(y) * store.lo(z), INFINITY);
            }
        });
    }

    public void remainder(int x, int y, int z) {
        store.rule(new int[] {x, y, z}, () -> store.narrow(z, Operation.REMAINDER.bounds(store.of(x), store.of(y))));
    }

    public void power(int base, int exponent, int z) {
        store.rule(new int[] {base, exponent, z}, () -> {
            double most = largest(base) <= 1 ? 1 : Math.pow(largest(base), Math.max(0, store.hi(exponent))) * MARGIN;
            boolean even = store.isFixed(exponent) && store.lo(exponent) % 2 == 0;
            store.narrow(z, store.lo(base) >= 0 || even ? 0 : -most, most);
            if (store.lo(exponent) >= 1) {
                atMostInSize(base, Math.pow(largest(z), 1 / store.lo(exponent)) * MARGIN);
            }
            double least = store.of(base).abs().lo();
            if (least >= 2) {
                store.narrow(exponent, -INFINITY, Math.log(Math.max(1, largest(z))) / Math.log(least) * MARGIN);
            }
            // A result beyond ±1 needs a positive exponent, and a base beyond ±1 too.
            if (store.of(z).abs().lo() >= 2) {
                store.narrow(exponent, 1, Math.log(largest(z)) / Math.log(2) * MARGIN);
            }
            if (store.lo(base) >= 1 && store.lo(exponent) >= 0) {
                store.narrow(z, Math.pow(store.lo(base), store.lo(exponent)) / MARGIN, INFINITY);
            }
        });
    }

    /** The result equals one of the operands. */
    public void oneOf(int[] operands, int result) {
        store.rule(with(operands, result), () -> withinHull(IntStream.of(operands), result));
    }

    /** {@code result = cells[index - first]}. */
    public void element(int index, long first, int[] cells, int result) {
        store.narrow(index, (double) first, (double) (first + cells.length - 1));
        store.rule(with(cells, index, result), () -> {
            int from = (int) (store.lo(index) - first);
            withinHull(Arrays.stream(cells, from, (int) (store.hi(index) - first) + 1), result);
            if (store.isFixed(index)) {
                store.narrow(cells[from], store.of(result));
            }
        });
    }

    private void withinHull(IntStream operands, int result) {
        double lo = INFINITY;
        double hi = -INFINITY;
        for (int operand : operands.toArray()) {
            lo = Math.min(lo, store.lo(operand));
            hi = Math.max(hi, store.hi(operand));
        }
        store.narrow(result, lo, hi);
    }

    private void atMostInSize(int x, double most) {
        store.narrow(x, -most, most);
    }

    private boolean canBeZero(int x) {
        return store.lo(x) <= 0 && store.hi(x) >= 0;
    }

    private double largest(int x) {
        return Math.max(-store.lo(x), store.hi(x));
    }

    private static int[] with(int[] first, int... more) {
        return IntStream.concat(IntStream.of(first), IntStream.of(more)).toArray();
    }
}
