package dev.lookahead.visualizer.scene;

/** From a diagram's coordinates to the screen's. Each axis has its own scale: trees and layers are seldom square. */
public record Camera(double scaleX, double scaleY, double offsetX, double offsetY) {
    public double x(double x) {
        return x * scaleX + offsetX;
    }

    public double y(double y) {
        return y * scaleY + offsetY;
    }

    public double smallerScale() {
        return Math.min(scaleX, scaleY);
    }
}
