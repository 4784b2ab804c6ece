package dev.lookahead.models.tsp;

/** The order in which a file lists its distances. A triangle by columns is the opposite triangle by rows. */
enum MatrixLayout {
    FULL_MATRIX,
    UPPER_ROW,
    LOWER_ROW,
    UPPER_DIAG_ROW,
    LOWER_DIAG_ROW,
    UPPER_COL,
    LOWER_COL,
    UPPER_DIAG_COL,
    LOWER_DIAG_COL;

    /** Whether the file lists this cell, reading row by row. */
    boolean lists(int row, int column) {
        return switch (this) {
            case FULL_MATRIX -> true;
            case UPPER_ROW, LOWER_COL -> column > row;
            case LOWER_ROW, UPPER_COL -> column < row;
            case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
            case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
        };
    }
}
