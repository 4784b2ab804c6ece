package dev.lookahead.experiments.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.trace.file.TraceFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the files, folders and samples that a user names into a study's instances. */
public final class InstanceFinder {
    /** Files in a benchmark's folder that are not models. */
    private static final Pattern NO_MODEL = Pattern.compile(
            "(readme|licen[cs]e|copying|makefile)(\\..*)?"
                    + "|.*\\.(md|tour|sol|sln|ozn|csv|tsv|(?<!\\.fzn\\.)jsonl?|trace|html|pdf|png|svg|log|py|sh)(\\.(gz|xz|lzma))?",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*\"([^\"\\p{Cntrl}]+)\"");

    private InstanceFinder() {}

    /** A MiniZinc model makes one instance with each data file that follows it. A model named twice counts once. */
    public static List<Instance> find(List<String> locations, Map<String, String> options) {
        Map<List<String>, Instance> distinct = new LinkedHashMap<>();
        for (List<String> files : withData(
                locations.stream().flatMap(each -> expand(each).stream()).toList())) {
            Instance unnamed = new Instance("", files, options, digest(files));
            distinct.putIfAbsent(unnamed.identity(), unnamed);
        }
        Map<String, List<Instance>> namesakes =
                distinct.values().stream().collect(Collectors.groupingBy(Instance::fileName));
        return distinct.values().stream()
                .map(each -> new Instance(
                        name(each, requireNonNull(namesakes.get(each.fileName()))),
                        each.files(),
                        options,
                        each.digest()))
                .toList();
    }

    /** Throws an {@link InputException} if the model is no longer the one that was planned. */
    public static void requireUnchanged(Instance instance) {
        if (!digest(instance.files()).equals(instance.digest())) {
            throw new InputException(String.join(", ", instance.files()), "changed since the study was planned");
        }
    }

    private static List<String> expand(String location) {
        if (location.startsWith(Sample.PREFIX)) {
            return List.of(location);
        }
        Path path = FileContents.path(location);
        if (Files.isDirectory(path)) {
            List<String> models = modelsIn(path.toAbsolutePath());
            if (models.isEmpty()) {
                throw new InputException(location, "there is no model in this folder");
            }
            return models;
        }
        if (!Files.isRegularFile(path)) {
            throw new InputException(
                    location,
                    Files.exists(path)
                            ? "not a plain file, and every job must read it anew"
                            : "cannot read: no such file or folder");
        }
        if (TraceFiles.isTrace(path)) {
            throw new InputException(location, "this is a trace, not a model");
        }
        return List.of(path.toAbsolutePath().toString());
    }

    private static List<String> modelsIn(Path folder) {
        if (StudyFolder.isStudy(folder)) {
            return List.of();
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, "read", e);
        }
        List<String> files = entries.stream()
                .filter(each -> Files.isRegularFile(each)
                        && !NO_MODEL.matcher(String.valueOf(each.getFileName())).matches())
                .map(Path::toString)
                .toList();
        List<String> data = files.stream().filter(InstanceFinder::isData).toList();
        if (!data.isEmpty() && files.stream().filter(InstanceFinder::isMiniZinc).count() > 1) {
            throw new InputException(
                    folder.toString(), "it has several .mzn files; name each model, followed by its .dzn files");
        }
        List<String> models =
                new ArrayList<>(files.stream().filter(each -> !isData(each)).toList());
        models.addAll(data);
        entries.stream()
                .filter(each -> Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
                .forEach(each -> models.addAll(modelsIn(each)));
        return models;
    }

    private static List<List<String>> withData(List<String> files) {
        List<List<String>> instances = new ArrayList<>();
        String model = null;
        for (String file : files) {
            if (!isData(file)) {
                model = isMiniZinc(file) ? file : model;
                instances.add(List.of(file));
            } else if (model == null) {
                throw new InputException(file, "a data file must follow its .mzn model");
            } else {
                instances.remove(List.of(model));
                instances.add(List.of(model, file));
            }
        }
        return instances;
    }

    /** The shortest suffix of its paths that no other instance has. */
    private static String name(Instance instance, List<Instance> namesakes) {
        int depth = 1;
        while (isAmbiguous(instance, namesakes, depth)) {
            depth++;
        }
        return tail(instance, depth);
    }

    private static boolean isAmbiguous(Instance instance, List<Instance> namesakes, int depth) {
        return namesakes.stream()
                .anyMatch(other -> !other.files().equals(instance.files())
                        && tail(other, depth).equals(tail(instance, depth)));
    }

    private static String tail(Instance instance, int depth) {
        return instance.files().stream()
                .map(file -> {
                    List<String> parts = List.of(file.split(Pattern.quote(File.separator), -1));
                    return String.join("/", parts.subList(Math.max(0, parts.size() - depth), parts.size()));
                })
                .collect(joining(" + "));
    }

    private static String digest(List<String> files) {
        if (files.get(0).startsWith(Sample.PREFIX)) {
            return Digest.ofWords(
                    List.of(new String(Models.open(files.get(0)).source().content(), UTF_8)));
        }
        Set<Path> all = new LinkedHashSet<>();
        files.forEach(file -> addWithIncludes(FileContents.path(file), all));
        return Digest.ofWords(all.stream().map(Digest::ofFile).toList());
    }

    private static void addWithIncludes(Path file, Set<Path> all) {
        if (all.add(file) && isMiniZinc(file.toString())) {
            INCLUDE.matcher(new String(FileContents.read(file), UTF_8))
                    .results()
                    .map(include -> file.resolveSibling(FileContents.path(include.group(1)))
                            .normalize())
                    .filter(Files::isRegularFile)
                    .forEach(included -> addWithIncludes(included, all));
        }
    }

    private static boolean isMiniZinc(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".mzn");
    }

    private static boolean isData(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".dzn");
    }
}
