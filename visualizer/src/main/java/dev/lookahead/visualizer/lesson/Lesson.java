package dev.lookahead.visualizer.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.settings.ValueSelection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A lesson, as docs/lessons.md describes its file. */
public record Lesson(String title, String summary, List<Page> pages) {

    private static final String FORMAT = "lookahead-lesson";
    private static final int VERSION = 1;
    private static final int USUAL_NODE_LIMIT = 20_000;

    /** The panes that lessons saved by an earlier release may name, and those that took their place. */
    private static final Map<String, String> FORMER_TITLES =
            Map.of("Remedy", "Verdict", "Audit", "Findings", "Subtree", "Overview", "Removed", "Domains");

    private static final List<String> BUNDLED = List.of(
            "smallest-value",
            "bivs",
            "restricted-fixpoint",
            "reverse-look-ahead",
            "missed-failure",
            "audit",
            "learned",
            "own-model",
            "own-heuristic");

    /**
     * One page. Its model, heuristic and panes are those of the page before unless it names others.
     *
     * @param nodeLimit where the model's search stops: a page quotes figures of the whole run, so the run must end
     * @param node a node's number, or {@code first solution} or {@code last solution}
     * @param lookAhead from 1, or 0 for the node as a whole; likewise {@code step}
     * @param keep constraints that RF always runs
     * @param ask whether the class is to guess the value before it is shown
     */
    public record Page(
            String model,
            int nodeLimit,
            ValueSelection value,
            List<String> keep,
            String node,
            int lookAhead,
            int step,
            List<String> show,
            boolean ask,
            String text) {}

    public static List<Lesson> bundled() {
        return BUNDLED.stream()
                .map(name -> {
                    try (InputStream in = requireNonNull(Lesson.class.getResourceAsStream(name + ".json"), name)) {
                        return parse(name, new String(in.readAllBytes(), UTF_8), Path.of(""), title -> {});
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    /** Throws an {@link InputException} that names the page, if one is wrong. A page may show any of the {@code panes}. */
    public static Lesson read(Path file, List<String> panes) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(
                    file.toString(),
                    new String(in.readNBytes(1 << 20), UTF_8),
                    file.toAbsolutePath().resolveSibling(""),
                    title -> JsonFields.require(
                            panes.contains(title), "there is no pane \"" + title + "\"; there are " + panes));
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    private static Lesson parse(String file, String text, Path folder, Consumer<String> checkPane) {
        List<Page> pages = new ArrayList<>();
        String place = "";
        try {
            JsonFields lesson = JsonFields.of(JsonParser.parseString(text), "the file");
            JsonFields.require(FORMAT.equals(lesson.text("format", "")), "not a Lookahead lesson");
            JsonFields.require(
                    lesson.integer("version") <= VERSION,
                    "this lesson's format version is newer than " + VERSION + ", the latest that this Lookahead reads");
            for (JsonFields page : lesson.objects("pages")) {
                place = "page " + (pages.size() + 1) + ": ";
                panes(page).forEach(checkPane);
                pages.add(page(page, pages.isEmpty() ? null : pages.get(pages.size() - 1), folder));
            }
            place = "";
            JsonFields.require(!pages.isEmpty(), "a lesson needs a page");
            return new Lesson(lesson.text("title"), lesson.text("summary", ""), pages);
        } catch (JsonParseException e) {
            Matcher line = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
            throw new InputException(file, line.find() ? Integer.parseInt(line.group(1)) : 1, "not well-formed JSON");
        } catch (IllegalArgumentException e) {
            throw new InputException(file, place + e.getMessage());
        }
    }

    private static List<String> panes(JsonFields page) {
        return page.texts("show").stream()
                .map(title -> FORMER_TITLES.getOrDefault(title, title))
                .toList();
    }

    private static Page page(JsonFields page, @Nullable Page before, Path folder) {
        String model = before != null && !page.has("model")
                ? before.model()
                : page.text("model").startsWith("sample:")
                        ? page.text("model")
                        : folder.resolve(page.text("model")).toString();
        String node = page.text("node", "0");
        JsonFields.require(
                node.matches("\\d{1,9}|(first|last) solution"),
                "\"node\" is a number, \"first solution\" or \"last solution\"");
        LessonText.check(page.text("text"));

        int lookAhead = page.has("lookAhead") ? page.integer("lookAhead") : 0;
        int step = page.has("step") ? page.integer("step") : 0;
        JsonFields.require(lookAhead >= 0 && step >= 0, "\"lookAhead\" and \"step\" count from 1");
        int nodeLimit = page.has("nodeLimit")
                ? page.integer("nodeLimit")
                : before != null && !page.has("model") ? before.nodeLimit() : USUAL_NODE_LIMIT;
        JsonFields.require(nodeLimit > 0, "\"nodeLimit\" is at least 1");
        return new Page(
                model,
                nodeLimit,
                before != null && !page.has("value") ? before.value() : ValueSelection.parse(page.text("value")),
                page.texts("keep"),
                node,
                lookAhead,
                step,
                before != null && !page.has("show") ? before.show() : panes(page),
                page.flag("ask"),
                page.text("text"));
    }
}
