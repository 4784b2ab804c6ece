package dev.lookahead.io;

/** Turns any exception or error into a message for the user. */
public final class ErrorMessages {
    private ErrorMessages() {}

    /** Prints where a failure came from, if the user has asked for that. */
    @SuppressWarnings("SystemOut")
    public static void debug(Throwable failure) {
        if (Boolean.getBoolean("lookahead.debug")) {
            failure.printStackTrace(System.err);
        }
    }

    public static String describe(Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx4g";
        }
        String first = failure.toString().lines().findFirst().orElse("");
        return "internal error: " + first + " (JAVA_OPTS=-Dlookahead.debug=true shows where)";
    }
}
