package dev.lookahead.models.xcsp;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.models.input.ModelText;

/** An instance's file as origins refer to it, and as a trace keeps it. */
final class InstanceFile {
    private static final int LONGEST_LINE = 1000;
    private static final int LONGEST_LINE_OF_LARGE_FILE = 160;
    private static final int LARGE_FILE = 1 << 19;

    private InstanceFile() {}

    /** Without its folder, and without the ending of its compression. */
    static String name(ModelText text) {
        return text.file().replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("(?i)(?<=.)\\.(lzma|xz|gz)$", "");
    }

    /** The text, with the three line ends of XML made one. */
    static String lines(ModelText text) {
        String xml = text.text();
        return xml.indexOf('\r') < 0 ? xml : xml.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Long lines are cut: they hold tables and lists of numbers, which are most of a large file. */
    static SourceFile source(ModelText text) {
        String xml = lines(text);
        StringBuilder kept = cut(xml, LONGEST_LINE);
        return new SourceFile(
                name(text),
                SourceFile.Language.XML,
                (kept.length() > LARGE_FILE ? cut(xml, LONGEST_LINE_OF_LARGE_FILE) : kept).toString());
    }

    private static StringBuilder cut(String xml, int longest) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        while (from < xml.length()) {
            int newline = xml.indexOf('\n', from);
            int end = newline < 0 ? xml.length() : newline;
            String line = xml.substring(from, Math.min(end, from + longest));
            kept.append(line);
            if (end > from + longest) {
                // Three dots, since one character beyond Latin-1 would double the memory that the text takes.
                kept.append(" ... ").append(closingTag(xml, from + longest, end));
            }
            kept.append('\n');
            from = end + 1;
        }
        return kept;
    }

    /** The end tag with which a stretch ends, if it does. */
    private static String closingTag(String xml, int from, int end) {
        String tail = xml.substring(Math.max(from, end - 24), end);
        int tag = tail.lastIndexOf("</");
        return tag >= 0 && tail.endsWith(">") ? tail.substring(tag) : "";
    }
}
