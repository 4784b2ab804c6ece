package dev.lookahead.models.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.trace.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A model file as text, whatever it was packed with and however it was encoded. */
public record ModelText(String file, String text) {
    private static final int HEAD = 1 << 16;

    public static ModelText of(String file, byte[] content) {
        String text = decode(Contents.unpack(file, content));
        if (text.isBlank()) {
            throw new InputException(file, "the file is empty");
        }
        return new ModelText(file, text.charAt(0) == '\uFEFF' ? text.substring(1) : text);
    }

    /** Enough of the start to recognise a format by. */
    public String head() {
        return text.substring(0, Math.min(text.length(), HEAD));
    }

    private static String decode(byte[] bytes) {
        if (Contents.startsWith(bytes, 0xFF, 0xFE)
                || (bytes.length > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (Contents.startsWith(bytes, 0xFE, 0xFF)
                || (bytes.length > 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            // Every format's syntax is ASCII, so a legacy code page can only show in comments and notes.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
