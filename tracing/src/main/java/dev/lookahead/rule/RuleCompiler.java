package dev.lookahead.rule;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.lookahead.io.InputException;
import dev.lookahead.text.Phrases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a rule's text in memory, with the JDK's compiler. */
final class RuleCompiler {
    private static final List<String> OPTIONS = List.of("-proc:none", "-g:source,lines", "-nowarn");

    private final RuleSource source;
    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final Map<String, byte[]> compiled = new HashMap<>();

    private RuleCompiler(RuleSource source) {
        this.source = source;
    }

    /** Returns what makes an instance of the file's class, which must be of this type. */
    static Callable<Object> compile(RuleSource source, Class<?> type) {
        RuleCompiler compiler = new RuleCompiler(source);
        try {
            return compiler.instances(compiler.translate(), type);
        } catch (IOException e) {
            throw InputException.of(source.location(), "compile", e);
        } catch (ReflectiveOperationException | URISyntaxException | LinkageError | SecurityException e) {
            throw new InputException(source.location(), "cannot load its class: " + e.getMessage());
        }
    }

    /** Returns the full name of the class that is named after the file. */
    private String translate() throws IOException, URISyntaxException {
        try (StandardJavaFileManager files = javac.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
            URI api = RuleCompiler.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(Path.of(api)));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavacTask parser = task(files, source.text());
            CompilationUnitTree unit = parser.parse().iterator().next();
            requireNoError();
            String checked = CheckpointWriter.rewrite(
                    source.text(), unit, Trees.instance(parser).getSourcePositions());
            task(inMemory(files), checked).call();
            requireNoError();
            return (unit.getPackageName() == null ? "" : unit.getPackageName() + ".") + source.title();
        }
    }

    private JavacTask task(JavaFileManager files, String text) throws URISyntaxException {
        var file =
                new SimpleJavaFileObject(new URI("rule", null, "/" + source.name(), null), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return text;
                    }
                };
        return (JavacTask) javac.getTask(Writer.nullWriter(), files, diagnostics, OPTIONS, null, List.of(file));
    }

    private JavaFileManager inMemory(JavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("rule:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                compiled.put(name, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }

    private void requireNoError() {
        List<Diagnostic<? extends JavaFileObject>> errors = diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            List<String> parts = errors.get(0)
                    .getMessage(Locale.ROOT)
                    .replaceAll("dev\\.lookahead\\.api\\.|java\\.(lang|util)\\.(?=\\p{Lu})", "")
                    .lines()
                    .map(line -> line.strip().replaceAll(" +", " "))
                    .toList();
            throw new InputException(
                    source.location(),
                    Math.max(0, errors.get(0).getLineNumber()),
                    String.join("; ", parts)
                            + (errors.size() == 1
                                    ? ""
                                    : " (and " + Phrases.count(errors.size() - 1, "more error") + ")"));
        }
    }

    private Callable<Object> instances(String name, Class<?> type) throws ReflectiveOperationException {
        if (!compiled.containsKey(name)) {
            throw new InputException(source.location(), "it has no class named " + source.title());
        }
        RuleClasses shared = new RuleClasses(compiled);
        Class<?> rule = shared.loadClass(name);
        if (!type.isAssignableFrom(rule)) {
            throw new InputException(source.location(), source.title() + " does not implement " + type.getSimpleName());
        }
        if (Modifier.isAbstract(rule.getModifiers())
                || List.of(rule.getDeclaredConstructors()).stream().allMatch(each -> each.getParameterCount() > 0)) {
            throw new InputException(
                    source.location(),
                    source.title() + " must not be abstract, and needs a constructor without parameters");
        }
        // Searches must not share static state. Without any, they share the classes, and so what the JIT made of them.
        boolean hasStaticState = hasStaticState(shared);
        return () -> {
            Constructor<?> constructor = (hasStaticState ? new RuleClasses(compiled) : shared)
                    .loadClass(name)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        };
    }

    private boolean hasStaticState(RuleClasses classes) throws ClassNotFoundException {
        for (String name : compiled.keySet()) {
            for (Field field : classes.loadClass(name).getDeclaredFields()) {
                boolean constant = Modifier.isFinal(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                if (Modifier.isStatic(field.getModifiers()) && !constant) {
                    return true;
                }
            }
        }
        return false;
    }
}
