package dev.lookahead.rule;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's heuristic: its name and text, and the means to run it. One that was read from a trace is only text, and
 * cannot run until the user {@linkplain #allow names its file}.
 */
public final class RuleSource {
    public static final String EXTENSION = ".java";

    /** The names of the API's methods that look ahead. */
    public static final Pattern LOOK_AHEAD = Pattern.compile("\\btry(Value|Window|Best)\\b");

    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("//[^\n]*+|(?s:/\\*.*?\\*/)|'\\\\?.'|\"(?:[^\"\\\\\n]++|\\\\.)*+\"");

    private final String name;
    private final String text;
    private final String code;
    private volatile @Nullable Path file;
    private @Nullable Callable<Object> instances;
    private String topClass;

    private RuleSource(String name, String text, @Nullable Path file) {
        this.name = name;
        this.text = text;
        this.file = file;
        code = COMMENT_OR_STRING.matcher(text).replaceAll(" ");
        topClass = title();
    }

    public static boolean isFileName(String word) {
        return word.endsWith(EXTENSION);
    }

    /** Reads a file that the user has named. It is compiled when first needed. */
    public static RuleSource read(String location) {
        try (InputStream in = Files.newInputStream(Path.of(location))) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(location, "a rule's file may have 1 MiB at most");
            }
            String text = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
            Path file = Path.of(location);
            return new RuleSource(String.valueOf(file.getFileName()), text, file);
        } catch (IOException e) {
            throw InputException.of(location, "read", e);
        } catch (InvalidPathException e) {
            throw new InputException(location, "this is not the name of a file");
        }
    }

    /** What a trace keeps of a rule. */
    public static RuleSource recorded(String name, String text) {
        return new RuleSource(name, text, null);
    }

    /** A program's own object, which has no text. */
    public static RuleSource of(Object rule) {
        Class<?> type = rule.getClass();
        boolean unnamed = type.isSynthetic() || type.isAnonymousClass();
        RuleSource source = new RuleSource(unnamed ? "Rule" : type.getSimpleName(), "", null);
        source.instances = () -> rule;
        source.topClass = type.getNestHost().getName();
        return source;
    }

    /** The file's name, without its folder. */
    public String name() {
        return name;
    }

    /** The name of its class. */
    public String title() {
        return isFileName(name) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    /** Empty for a program's own object. */
    public String text() {
        return text;
    }

    /** The file, as the user named it. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** What flags and error messages call it. */
    public String location() {
        return file().map(Path::toString).orElse(name);
    }

    /** Whether its code may call a method whose name matches. Without a text, it may call any. */
    public boolean mayCall(Pattern method) {
        return !isFileName(name) || method.matcher(code).find();
    }

    public synchronized boolean canRun() {
        return file != null || instances != null;
    }

    /** Lets a recorded rule run, since the user has named a file. Throws unless that has the recorded text. */
    public void allow(RuleSource named) {
        if (!named.name.equals(name)) {
            throw new InputException(named.location(), "the trace was made with " + name + ", not with this file");
        }
        if (!named.text.equals(text)) {
            String[] now = named.text.split("\n", -1);
            String[] then = text.split("\n", -1);
            throw new InputException(
                    named.location(),
                    Math.min(now.length, Arrays.mismatch(now, then) + 1),
                    "this differs from the text that the trace was made with");
        }
        file = named.file;
    }

    /** Compiles it, once, and runs none of it. Throws an {@link InputException} unless it gives a class of this type. */
    public synchronized Callable<Object> compile(Class<?> type) {
        if (instances == null) {
            if (file == null) {
                throw new InputException(name, whyNotRun());
            }
            // RuleCompiler cannot even be loaded without this module.
            if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
                throw new InputException(
                        location(), "this Java has no compiler, so set JAVA_HOME to a full JDK, version 17 or newer");
            }
            instances = RuleCompiler.compile(this, type);
        }
        return instances;
    }

    private String whyNotRun() {
        return isFileName(name)
                ? "this needs the rule itself, and the text in a trace is never run; name its file"
                : "this needs the rule itself, which only the program that made the trace has";
    }

    /** The innermost of the rule's own lines in a stack; 0 if it has none. */
    public synchronized int lineIn(StackTraceElement... stack) {
        return Stream.of(stack)
                .filter(frame -> text.isEmpty()
                        ? frame.getClassName().startsWith(topClass)
                        : RuleClasses.NAME.equals(frame.getClassLoaderName()))
                .mapToInt(StackTraceElement::getLineNumber)
                .filter(line -> line > 0)
                .findFirst()
                .orElse(0);
    }
}
