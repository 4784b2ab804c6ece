package dev.lookahead.models;

import dev.lookahead.text.Phrases;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** Progress lines for one load: none if it is quick, then one at each new stage and every few seconds. A long one names its limit. */
public final class LoadProgress implements ObjLongConsumer<String> {
    private static final long QUIET_MILLIS = 2000;
    private static final long REPEAT_MILLIS = 5000;
    private static final long LONG_MILLIS = 10_000;

    private final String name;
    private final long limitMillis;
    private final Consumer<String> lines;
    private String lastStage = "";
    private long lastMillis;

    public LoadProgress(String name, long limitMillis, Consumer<String> lines) {
        this.name = name;
        this.limitMillis = limitMillis;
        this.lines = lines;
    }

    /** Call often, with the milliseconds since the load began. */
    @Override
    public void accept(String stage, long millis) {
        if (millis < QUIET_MILLIS || (stage.equals(lastStage) && millis - lastMillis < REPEAT_MILLIS)) {
            return;
        }
        lines.accept(name + ": " + stage + ", " + millis / 1000 + " s"
                + (millis >= LONG_MILLIS && lastMillis < LONG_MILLIS
                        ? " (the search has not begun; --load-limit allows " + Phrases.duration(limitMillis) + ")"
                        : ""));
        lastStage = stage;
        lastMillis = millis;
    }
}
