package dev.lookahead.visualizer.widgets;

import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.ScenePainter;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Viewport;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;

/** Shows a diagram, with zoom, pan, tooltips and clicks. */
public final class DiagramCanvas {
    private static final double ZOOM_STEP = 1.3;
    private static final int DRAG_THRESHOLD = 4;
    private static final int WHEEL_PIXELS = 16;

    private final Canvas canvas;
    private final Palette palette;
    private final Viewport viewport = new Viewport();
    private final Gesture gesture;
    private Diagram diagram = Diagram.notice("");
    private @Nullable Scene scene;
    private Consumer<ClickTarget> onClick = target -> {};
    private Consumer<ClickTarget> onDoubleClick = target -> {};
    private Runnable onFit = () -> {};
    private @Nullable Point grip;
    private boolean dragged;
    private @Nullable ClickTarget hovered;
    private @Nullable ClickTarget clicked;

    private @Nullable Box grippedMap;

    /** What dragging does. The wheel zooms a canvas that pans, and scrolls any other. */
    public enum Gesture {
        PAN,
        SCRUB,
        NONE
    }

    public DiagramCanvas(Composite parent, Palette palette, String name, Gesture gesture) {
        this.palette = palette;
        this.gesture = gesture;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setLayoutData(Layouts.filling());
        canvas.setData(this);
        Layouts.name(canvas, name);
        canvas.addListener(SWT.Paint, event -> new ScenePainter(event.gc, palette).paint(scene(), ColourRole.PAPER));
        canvas.addListener(
                SWT.Resize,
                event -> change(() ->
                        viewport.resize(canvas.getSize().x / palette.scale(), canvas.getSize().y / palette.scale())));
        canvas.addListener(SWT.Resize, event -> onFit.run());
        canvas.addListener(SWT.MouseDown, inScene(this::press));
        canvas.addListener(SWT.MouseMove, inScene(this::move));
        canvas.addListener(SWT.MouseUp, inScene(this::release));
        canvas.addListener(SWT.MouseDoubleClick, event -> doubleClick());
        canvas.addListener(SWT.MouseVerticalWheel, inScene(this::wheel));
        canvas.addListener(
                SWT.MouseHorizontalWheel, event -> change(() -> viewport.pan(event.count * WHEEL_PIXELS, 0)));
        // A canvas takes the focus only if it listens to keys, and passes it on only if told to.
        canvas.addListener(SWT.KeyDown, event -> {});
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    public Canvas control() {
        return canvas;
    }

    /** What is on screen. */
    public Scene scene() {
        if (scene == null) {
            scene = palette.scene(canvas.getSize());
            diagram.draw(scene, viewport.camera());
        }
        return scene;
    }

    public void zoom(int steps) {
        change(() -> viewport.zoom(Math.pow(ZOOM_STEP, steps)));
    }

    public void fit() {
        setMode(Viewport.Mode.WHOLE);
    }

    public void setMode(Viewport.Mode mode) {
        change(() -> viewport.setMode(mode));
        onFit.run();
    }

    /** The pane, in the units of its scene. */
    public Box frame() {
        return palette.scene(canvas.getSize()).frame();
    }

    /** Calls back when the pane's size or its mode has been set. */
    public void onFit(Runnable action) {
        onFit = action;
    }

    public Viewport.Mode mode() {
        return viewport.mode();
    }

    /** Shows a diagram, and brings its focus into sight. */
    public void show(Diagram other) {
        show(other, 0, true);
    }

    /** {@code shiftX} is how far the diagram has moved sideways since the last one. */
    public void show(Diagram other, double shiftX, boolean follow) {
        diagram = other;
        hover(Optional.empty());
        change(() -> {
            viewport.show(other, shiftX);
            if (follow) {
                viewport.follow();
            }
        });
    }

    public void onClick(Consumer<ClickTarget> action) {
        onClick = action;
    }

    public void onDoubleClick(Consumer<ClickTarget> action) {
        onDoubleClick = action;
    }

    private Listener inScene(Listener listener) {
        return event -> {
            event.x = (int) (event.x / palette.scale());
            event.y = (int) (event.y / palette.scale());
            listener.handleEvent(event);
        };
    }

    private void change(Runnable change) {
        change.run();
        scene = null;
        canvas.redraw();
    }

    private void press(Event event) {
        canvas.setFocus();
        grip = event.button == 1 && event.count <= 1 ? new Point(event.x, event.y) : null;
        dragged = false;
        grippedMap = scene().mapAt(event.x, event.y).orElse(null);
        if (grip != null && (grippedMap != null || gesture == Gesture.SCRUB)) {
            move(event);
        }
    }

    private void move(Event event) {
        Point from = grip;
        if (from == null) {
            hover(scene().hotspotAt(event.x, event.y));
        } else if (grippedMap != null) {
            Box map = grippedMap;
            dragged = true;
            change(() -> viewport.centreOn((event.x - map.x()) / map.width(), (event.y - map.y()) / map.height()));
        } else if (gesture == Gesture.SCRUB) {
            dragged = true;
            scene().hotspotAt(event.x, event.y).map(Scene.Hotspot::target).ifPresent(onClick);
        } else if (gesture == Gesture.PAN
                && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > DRAG_THRESHOLD)) {
            dragged = true;
            grip = new Point(event.x, event.y);
            change(() -> viewport.drag(event.x - from.x, event.y - from.y));
        }
    }

    private void hover(Optional<Scene.Hotspot> spot) {
        ClickTarget target = spot.map(Scene.Hotspot::target).orElse(null);
        if (target == null || !target.equals(hovered)) {
            hovered = target;
            canvas.setToolTipText(
                    spot.map(known -> Layouts.literal(known.tooltip().get())).orElse(null));
        }
    }

    private void release(Event event) {
        if (grip != null) {
            grip = null;
            clicked = dragged
                    ? null
                    : scene().hotspotAt(event.x, event.y)
                            .map(Scene.Hotspot::target)
                            .orElse(null);
            if (clicked != null) {
                onClick.accept(clicked);
            }
        }
    }

    /** Acts on what the first click hit, which may have moved from under the pointer since. */
    private void doubleClick() {
        if (clicked != null) {
            onDoubleClick.accept(clicked);
        }
    }

    private void wheel(Event event) {
        if (gesture == Gesture.PAN && (event.stateMask & SWT.SHIFT) == 0) {
            change(() -> viewport.zoom(Math.pow(ZOOM_STEP, event.count / 3.0), event.x, event.y));
        } else {
            change(() -> viewport.pan(0, event.count * WHEEL_PIXELS));
        }
    }
}
