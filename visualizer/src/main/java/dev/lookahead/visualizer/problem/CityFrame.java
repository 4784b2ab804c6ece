package dev.lookahead.visualizer.problem;

import dev.lookahead.visualizer.scene.Box;

/** Fits a map of cities into a box, keeping its proportions, with north at the top. */
public record CityFrame(double left, double bottom, double scale) {
    public static CityFrame of(Box area, double width, double height) {
        double scale = Math.min(area.width() / Math.max(1, width), area.height() / Math.max(1, height));
        return new CityFrame(area.centreX() - width * scale / 2, area.centreY() + height * scale / 2, scale);
    }

    public double x(int x) {
        return left + x * scale;
    }

    public double y(int y) {
        return bottom - y * scale;
    }
}
