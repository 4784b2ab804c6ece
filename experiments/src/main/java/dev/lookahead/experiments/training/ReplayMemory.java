package dev.lookahead.experiments.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The latest episodes, as many as fit. */
final class ReplayMemory {
    private static final int MOST_EPISODES = 1000;
    /** In units of four bytes. */
    private static final long MOST_SIZE = 30_000_000;

    private final List<Episode> episodes = new ArrayList<>();
    private long size;

    void add(Episode episode) {
        episodes.add(episode);
        size += episode.memorySize();
        while (episodes.size() > MOST_EPISODES || (size > MOST_SIZE && episodes.size() > 1)) {
            size -= episodes.remove(0).memorySize();
        }
    }

    /** Oldest first. */
    List<Episode> episodes() {
        return episodes;
    }

    /** A random slice of at most this many steps. Each step of an episode is as likely to be among them as any other. */
    EpisodeSlice sample(Random random, int length) {
        Episode episode = episodes.get(random.nextInt(episodes.size()));
        int steps = episode.steps().size();
        int from = random.nextInt(steps + length - 1) - length + 1;
        return new EpisodeSlice(episode, Math.max(0, from), Math.min(steps, from + length));
    }
}
