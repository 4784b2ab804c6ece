package dev.lookahead.visualizer.events;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the window tells the user: a notice across its top, and in the status line what is being opened or saved. */
public final class Notices {
    private final Signal changed;
    private @Nullable Notice notice;
    private String activity = "";

    public Notices(EventLoop events) {
        changed = events.newSignal();
    }

    public Signal changed() {
        return changed;
    }

    public Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }

    /** Empty when nothing is being opened or saved. */
    public String activity() {
        return activity;
    }

    /** With null, dismisses the notice. */
    public void tell(@Nullable Notice other) {
        notice = other;
        changed.fire();
    }

    /** Adds a sentence to the notice that is shown, or else shows it alone. */
    public void add(String sentence) {
        tell(notice == null ? new Notice(false, sentence) : notice.followedBy(sentence));
    }

    public void report(Throwable failure) {
        tell(Notice.of(failure));
    }

    public void begin(String what) {
        activity = what;
        changed.fire();
    }

    /** Ends the activity. */
    public void finish(@Nullable Notice outcome) {
        activity = "";
        tell(outcome);
    }
}
