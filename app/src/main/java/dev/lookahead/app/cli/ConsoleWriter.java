package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/** Writes in a console's own encoding, and spells in ASCII what that lacks. Files and pipes get UTF-8. */
public final class ConsoleWriter extends PrintWriter {
    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset), true);
        encoder = charset.newEncoder();
    }

    public static PrintWriter standardOutput() {
        return of(System.out, "stdout");
    }

    public static PrintWriter standardError() {
        return of(System.err, "stderr");
    }

    private static PrintWriter of(OutputStream stream, String name) {
        Charset charset = charsetOf(name);
        return charset.equals(UTF_8)
                ? new PrintWriter(new OutputStreamWriter(stream, UTF_8), true)
                : new ConsoleWriter(stream, charset);
    }

    /** Java 17 and 18 name a stream's encoding only if it is a console. Later ones give any other the native encoding. */
    private static Charset charsetOf(String stream) {
        String console = System.getProperty("sun." + stream + ".encoding");
        if (console != null) {
            return named(console);
        }
        String any = System.getProperty(stream + ".encoding", "UTF-8");
        Charset charset = named(any);
        return charset.equals(UTF_8) || !any.equals(System.getProperty("native.encoding")) || isTerminal()
                ? charset
                : UTF_8;
    }

    private static Charset named(String name) {
        try {
            // Windows' code page for UTF-8 is unknown to some Javas.
            return name.endsWith("65001") ? UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return US_ASCII;
        }
    }

    /** Java 22 to 24 have a console even for a pipe, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        StringBuilder shown = new StringBuilder(length);
        synchronized (lock) {
            text.substring(offset, offset + length).codePoints().forEach(point -> {
                String character = Character.toString(point);
                shown.append(encoder.canEncode(character) ? character : Ascii.spell(character));
            });
            super.write(shown.toString(), 0, shown.length());
        }
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int character) {
        write(String.valueOf((char) character));
    }
}
