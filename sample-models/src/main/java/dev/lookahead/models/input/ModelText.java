package dev.lookahead.models.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.InputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model file as text, whatever it was packed with and however it was encoded. */
public record ModelText(String file, String text) {
    private static final int HEAD = 1 << 16;
    private static final Pattern XML_ENCODING =
            Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w.-]*)");

    public static ModelText of(String file, byte[] content) {
        String text = decode(FileContents.unpack(file, content));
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
        if (FileContents.startsWith(bytes, 0xFF, 0xFE)
                || (bytes.length > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (FileContents.startsWith(bytes, 0xFE, 0xFF)
                || (bytes.length > 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, legacyCodePage(bytes));
        }
    }

    /**
     * The code page that an XML file declares. It matters for the signs in hybrid tables; other formats use ASCII
     * outside comments.
     */
    private static Charset legacyCodePage(byte[] bytes) {
        Matcher declared =
                XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        boolean known = declared.lookingAt() && Charset.isSupported(declared.group(1));
        return Charset.forName(known ? declared.group(1) : "windows-1252");
    }
}
