package dev.lookahead.experiments.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The latest episodes, as many as fit. */
final class ReplayMemory {
    private static final int MOST_EPISODES = 1000;
    /** In numbers of four bytes. */
    private static final long MOST_WEIGHT = 30_000_000;

    private final List<Episode> episodes = new ArrayList<>();
    private long weight;

    void add(Episode episode) {
        episodes.add(episode);
        weight += episode.weight();
        while (episodes.size() > MOST_EPISODES || (weight > MOST_WEIGHT && episodes.size() > 1)) {
            weight -= episodes.remove(0).weight();
        }
    }

    /** Oldest first. */
    List<Episode> episodes() {
        return episodes;
    }

    /** At most so many steps in a row, from anywhere. Each step of an episode is as likely to be among them as any other. */
    EpisodeSlice sample(Random random, int length) {
        Episode episode = episodes.get(random.nextInt(episodes.size()));
        int size = episode.steps().size();
        int from = random.nextInt(size + length - 1) - length + 1;
        return new EpisodeSlice(episode, Math.max(0, from), Math.min(size, from + length));
    }
}
