package dev.lookahead.models.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.graph.SourceFile;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.models.input.ModelText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that the modeller wrote: the model, what it includes from beside it, and its data. No library is among them. */
public final class UserFiles {
    private final List<SourceFile> files = new ArrayList<>();
    private final Map<String, String> locations = new HashMap<>();
    private final Map<Path, SourceTokens> byPath = new HashMap<>();
    private final Map<SourceTokens, List<Item>> items = new LinkedHashMap<>();
    private final Map<String, Item> declarations = new LinkedHashMap<>();

    /**
     * Reads the model and its includes.
     *
     * @param inputs for the model and then each data file: where the compiler reads it, and where the user has it
     */
    public UserFiles(Map<Path, Path> inputs) {
        List<Map.Entry<Path, Path>> all = List.copyOf(inputs.entrySet());
        addModel(all.get(0).getKey(), all.get(0).getValue());
        all.stream().skip(1).forEach(data -> add(data.getKey(), data.getValue()));
        items().filter(item -> item.kind() == Item.Kind.DECLARATION || item.kind() == Item.Kind.TYPE)
                .forEach(item -> declarations.put(item.name(), item));
    }

    private void addModel(Path compiled, Path given) {
        if (byPath.containsKey(canonical(compiled))) {
            return;
        }
        SourceFile file = add(compiled, given);
        SourceTokens tokens = new SourceTokens(file.name(), file.text());
        byPath.put(canonical(compiled), tokens);
        List<Item> own = Item.allOf(tokens);
        items.put(tokens, own);
        for (Item item : own) {
            if (item.kind() == Item.Kind.INCLUDE) {
                beside(given, item.name()).ifPresent(included -> addModel(included, included));
            }
        }
    }

    private static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private SourceFile add(Path compiled, Path given) {
        byte[] content = FileContents.read(compiled);
        String text = new String(content, UTF_8).isBlank()
                ? ""
                : ModelText.of(given.toString(), content).text().replaceAll("\r\n?", "\n");
        String name = String.valueOf(given.getFileName());
        for (int n = 2; locations.containsKey(name); n++) {
            name = given.getFileName() + " (" + n + ")";
        }
        locations.put(name, given.toString());
        SourceFile file = new SourceFile(name, SourceFile.Language.MINIZINC, text.endsWith("\n") ? text : text + "\n");
        files.add(file);
        return file;
    }

    private static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    public List<SourceFile> files() {
        return List.copyOf(files);
    }

    /** Where the user has the file of this name. */
    public String location(String name) {
        return locations.getOrDefault(name, name);
    }

    /** Whether the declaration of this name has a right-hand side. */
    public boolean defines(String name) {
        return declaration(name).filter(Item::isDefined).isPresent();
    }

    public boolean hasOutputItem() {
        return items().anyMatch(item -> item.kind() == Item.Kind.OUTPUT);
    }

    /** Whether a model file has the word outside its comments and strings. */
    public boolean mentions(String word) {
        return items().anyMatch(item -> item.whole().words().anyMatch(word::equals));
    }

    /** The file that the compiler calls this, unless it is a library's. */
    Optional<SourceTokens> compiledAs(String path) {
        try {
            return Optional.ofNullable(path.isEmpty() ? null : byPath.get(canonical(Path.of(path))));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Stream<Item> items() {
        return items.values().stream().flatMap(List::stream);
    }

    Optional<Item> itemAround(Phrase phrase) {
        return items.getOrDefault(phrase.tokens(), List.of()).stream()
                .filter(item -> item.whole().from() <= phrase.from()
                        && phrase.from() < item.whole().to())
                .findFirst();
    }

    /** The top-level declaration of a variable, a parameter or a type. */
    Optional<Item> declaration(String name) {
        return Optional.ofNullable(declarations.get(name));
    }
}
