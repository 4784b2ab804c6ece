package dev.lookahead.visualizer.scene;

import java.util.Optional;

/** Something that can be drawn at any zoom. It chooses how much detail to show at each zoom. */
public interface Diagram {
    /** Its bounding box, margins included, in its own coordinates. At scale 1 these are pixels. */
    Box extent();

    /** Adds the shapes that are in sight to the scene. */
    void draw(Scene scene, Camera camera);

    /** What must stay in sight as the position moves. */
    default Optional<Box> focus() {
        return Optional.empty();
    }

    /** What should be in sight around the focus, on each axis where it fits. */
    default Optional<Box> surroundings() {
        return Optional.empty();
    }

    /** The width that it takes for a map, at the right of a pane of this size that it outgrows. */
    default double mapWidth(double width, double height) {
        return 0;
    }

    /** The scale below which it is better to scroll sideways than to shrink. */
    default double readableScaleX() {
        return 0;
    }

    default double readableScaleY() {
        return 0;
    }

    /** The scale at which a small diagram stops growing with its pane. */
    default double largestFit() {
        return 1.35;
    }

    /** A diagram that only says why there is nothing to see. */
    static Diagram notice(String message) {
        return new Diagram() {
            @Override
            public Box extent() {
                return new Box(0, 0, 1, 1);
            }

            @Override
            public void draw(Scene scene, Camera camera) {
                scene.notice(message);
            }
        };
    }
}
