package dev.lookahead.visualizer.scene;

/** How wide a painter will draw a text. */
@FunctionalInterface
public interface TextMetrics {
    /** An estimate for use without a display. It errs on the wide side. */
    TextMetrics ESTIMATE = (text, type) -> text.length() * type.size() * (type.bold() ? 0.68 : 0.61);

    double width(String text, TextStyle type);

    /** The text, cut with an ellipsis if it is wider than this. */
    default String fitted(String text, double width, TextStyle type) {
        String shown = text;
        for (int length = text.length(); length > 0 && width(shown, type) > width; ) {
            length = Math.min(length - 1, (int) (length * width / width(shown, type)));
            shown = length <= 0 ? "" : text.substring(0, length).replaceFirst("[ ,…]+$", "") + "…";
        }
        return shown;
    }
}
