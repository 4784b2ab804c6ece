package dev.lookahead.visualizer.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** The files on disk that a model is read from, and what they held at that time. */
public final class ModelFiles {
    private final List<String> locations;
    private final Map<String, String> options;
    private final Map<Path, Version> original = new LinkedHashMap<>();
    private final Map<Path, Version> latest = new HashMap<>();

    /** A file is read again only if its attributes differ. The key tells a file that was renamed into its place. */
    private record Attributes(
            FileTime modified, long size, @Nullable Object key) {}

    private record Version(Attributes attributes, long checksum) {
        static final Version MISSING = new Version(new Attributes(FileTime.fromMillis(0), -1, null), -1);
    }

    /**
     * Make this before the model is read, so that an edit during a long compilation counts as a change.
     *
     * @param locations the model and its data, as the user named them
     * @param options how to read them
     * @param paths those files and the ones that they include, which need not exist
     */
    public ModelFiles(List<String> locations, Map<String, String> options, Collection<Path> paths) {
        this.locations = List.copyOf(locations);
        this.options = Map.copyOf(options);
        paths.forEach(path -> original.put(path, versionOf(path)));
    }

    public List<String> locations() {
        return locations;
    }

    public Map<String, String> options() {
        return options;
    }

    /**
     * The files whose content is now different, each with its checksum. One that is missing is not among them, since an
     * editor may be replacing it.
     */
    public synchronized Map<Path, Long> changed() {
        Map<Path, Long> changed = new LinkedHashMap<>();
        original.forEach((path, before) -> {
            Version now = versionOf(path);
            if (!now.equals(Version.MISSING) && now.checksum() != before.checksum()) {
                changed.put(path, now.checksum());
            }
        });
        return changed;
    }

    private Version versionOf(Path path) {
        try {
            BasicFileAttributes read = Files.readAttributes(path, BasicFileAttributes.class);
            if (!read.isRegularFile()) {
                return Version.MISSING;
            }
            Attributes attributes = new Attributes(read.lastModifiedTime(), read.size(), read.fileKey());
            Version known = latest.get(path);
            if (known == null || !known.attributes().equals(attributes)) {
                known = new Version(attributes, checksum(path));
                latest.put(path, known);
            }
            return known;
        } catch (IOException e) {
            return Version.MISSING;
        }
    }

    private static long checksum(Path path) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(path), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
