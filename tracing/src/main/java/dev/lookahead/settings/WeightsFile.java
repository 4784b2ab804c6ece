package dev.lookahead.settings;

/** A user's trained network. A trace holds the file's whole text, so that its search can be repeated anywhere. */
public record WeightsFile(String name, String text) {
    @Override
    public String toString() {
        return name;
    }
}
