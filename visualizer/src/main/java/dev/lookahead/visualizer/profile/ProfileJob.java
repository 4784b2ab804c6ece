package dev.lookahead.visualizer.profile;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.visualizer.events.LongJob;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The profile of the open run or of a subtree, made in the background, and the measure that it is shown by. */
public final class ProfileJob {
    private final OpenRun run;
    private final Backend backend;
    private final LongJob job;
    private @Nullable Profile profile;
    private Measure measure = Measure.TIME;
    private boolean showsHeat = true;
    private @Nullable ProfileHeat heat;

    public ProfileJob(OpenRun run, Backend backend, LongJob job) {
        this.run = run;
        this.backend = backend;
        this.job = job;
        run.replaced().listen(() -> {
            job.abandon();
            take(null);
        });
    }

    public Signal changed() {
        return job.changed();
    }

    Optional<Profile> profile() {
        return Optional.ofNullable(profile);
    }

    /** What the Source pane draws in its margin. It is the same object until it changes. */
    public Optional<ProfileHeat> heat() {
        return Optional.ofNullable(showsHeat ? heat : null);
    }

    Optional<Progress> progress() {
        return job.progress();
    }

    boolean canStart() {
        return run.hasModel() && progress().isEmpty();
    }

    /** Profiles the subtree at a node, as far as the run has come. */
    void start(int root) {
        Trace trace = run.trace();
        job.start(progress -> backend.profile(trace, root, progress), this::take);
    }

    /** What has been measured so far still arrives. */
    void cancel() {
        job.cancel();
    }

    Measure measure() {
        return measure;
    }

    void measureBy(Measure other) {
        measure = other;
        take(profile);
        changed().fire();
    }

    boolean showsHeat() {
        return showsHeat;
    }

    void toggleHeat() {
        showsHeat = !showsHeat;
        changed().fire();
    }

    private void take(@Nullable Profile made) {
        profile = made;
        heat = made == null ? null : new ProfileHeat(made, measure);
    }
}
