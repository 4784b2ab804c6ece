package dev.lookahead.heuristic.learned;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lookahead.io.JsonFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Matrices by name: a network's weights, or anything of the same shape, such as their gradient. */
public final class NetworkParameters {
    private final Map<String, DMatrixRMaj> matrices = new LinkedHashMap<>();

    NetworkParameters() {}

    void put(String name, DMatrixRMaj matrix) {
        matrices.put(name, matrix);
    }

    DMatrixRMaj get(String name) {
        return requireNonNull(matrices.get(name), name);
    }

    Set<String> names() {
        return matrices.keySet();
    }

    public NetworkParameters copy() {
        return map(DMatrixRMaj::copy);
    }

    public NetworkParameters zeros() {
        return map(DMatrixRMaj::createLike);
    }

    private NetworkParameters map(UnaryOperator<DMatrixRMaj> function) {
        NetworkParameters mapped = new NetworkParameters();
        matrices.forEach((name, matrix) -> mapped.put(name, function.apply(matrix)));
        return mapped;
    }

    public void add(NetworkParameters other) {
        matrices.forEach((name, matrix) -> CommonOps_DDRM.addEquals(matrix, other.get(name)));
    }

    double length() {
        return Math.sqrt(matrices.values().stream()
                .flatMapToDouble(matrix -> DoubleStream.of(matrix.data))
                .reduce(0, (sum, number) -> sum + number * number));
    }

    /** Each matrix as its rows. */
    public JsonObject json() {
        JsonObject json = new JsonObject();
        matrices.forEach((name, matrix) -> {
            JsonArray rows = new JsonArray();
            for (int row = 0; row < matrix.numRows; row++) {
                JsonArray numbers = new JsonArray();
                for (int column = 0; column < matrix.numCols; column++) {
                    numbers.add(matrix.get(row, column));
                }
                rows.add(numbers);
            }
            json.add(name, rows);
        });
        return json;
    }

    /** Overwrites these; throws an {@link IllegalArgumentException} unless the JSON has just the same shape. */
    public NetworkParameters read(JsonFields json) {
        json.json()
                .keySet()
                .forEach(name -> JsonFields.require(
                        matrices.containsKey(name), "\"" + name + "\" is no part of such a network"));
        matrices.forEach((name, matrix) -> {
            List<double[]> rows = json.rows(name);
            JsonFields.require(
                    rows.size() == matrix.numRows && rows.stream().allMatch(row -> row.length == matrix.numCols),
                    "\"" + name + "\" does not fit the network's layers, width and kinds, which need " + matrix.numRows
                            + " rows of " + matrix.numCols);
            for (int row = 0; row < matrix.numRows; row++) {
                System.arraycopy(rows.get(row), 0, matrix.data, row * matrix.numCols, matrix.numCols);
            }
            JsonFields.require(
                    DoubleStream.of(matrix.data).allMatch(number -> Math.abs(number) < 1e6),
                    "\"" + name + "\" has a number out of range");
        });
        return this;
    }

    /** To six decimals, which halves a file and changes no choice that matters. */
    NetworkParameters rounded() {
        return map(matrix -> DMatrixRMaj.wrap(
                matrix.numRows,
                matrix.numCols,
                DoubleStream.of(matrix.data)
                        .map(number -> Math.rint(number * 1e6) / 1e6)
                        .toArray()));
    }
}
