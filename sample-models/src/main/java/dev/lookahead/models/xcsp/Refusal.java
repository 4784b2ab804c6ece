package dev.lookahead.models.xcsp;

/** Why a part of a file cannot be read. {@link XcspLoader} adds the file and the place. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String cause) {
        super(cause);
    }

    static Refusal unsupported(String what) {
        return new Refusal(what + " is not supported");
    }
}
