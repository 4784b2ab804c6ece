package dev.lookahead.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something wrong with what the user gave. The message is complete: it names the file, the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long line;
    private final String reason;

    public InputException(String file, String cause) {
        this(file, 0, cause);
    }

    public InputException(String file, long line, String cause) {
        super(file + (line == 0 ? "" : ", line " + line) + ": " + cause);
        this.file = file;
        this.line = line;
        reason = cause;
    }

    /** As the message names it. */
    public String file() {
        return file;
    }

    /** From 1; or 0 if the fault is in no one line. */
    public long line() {
        return line;
    }

    /** The message without its file and line. */
    public String reason() {
        return reason;
    }

    /** Says why a file could not be read or written, in words rather than by the exception's class. */
    public static InputException of(Object file, String verb, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof EOFException) {
            cause = "it ends too early";
        } else {
            String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
            cause = reason == null ? "input/output error" : reason;
        }
        return new InputException(file.toString(), "cannot " + verb + ": " + cause);
    }
}
