package dev.lookahead.visualizer.scene;

/** The zoom and pan of one pane. */
public final class Viewport {

    private static final double LARGEST_ZOOM = 3;
    private static final double SMALLEST_SHARE_OF_FIT = 0.5;

    private Mode mode = Mode.READABLE;
    private Camera camera = new Camera(1, 1, 0, 0);
    private Diagram diagram = Diagram.notice("");
    private double paneWidth = 1;
    /** The pane's width, less that of the diagram's map. */
    private double width = 1;

    private double height = 1;

    /** How the scale is chosen. */
    public enum Mode {
        /** All of the diagram if it stays readable, else the part around its focus. */
        READABLE,
        WHOLE,
        BY_HAND
    }

    public Camera camera() {
        return camera;
    }

    public Mode mode() {
        return mode;
    }

    public void setMode(Mode other) {
        mode = other;
        settle();
        follow();
    }

    public void resize(double newWidth, double newHeight) {
        paneWidth = Math.max(1, newWidth);
        height = Math.max(1, newHeight);
        setMode(mode);
    }

    /** Shows another diagram. The view pans by its shift from the last one, so that nothing seems to jump. */
    public void show(Diagram other, double shiftX) {
        diagram = other;
        camera = new Camera(
                camera.scaleX(), camera.scaleY(), camera.offsetX() - shiftX * camera.scaleX(), camera.offsetY());
        settle();
    }

    /** Pans as little as it takes to have the diagram's focus well in sight. */
    public void follow() {
        diagram.focus().ifPresent(focus -> {
            Box around = diagram.surroundings().orElse(focus);
            Box across = around.width() * camera.scaleX() <= width ? around : focus;
            Box down = around.height() * camera.scaleY() <= height ? around : focus;
            pan(
                    shortfall(camera.x(across.x()), camera.x(across.right()), width),
                    shortfall(camera.y(down.y()), camera.y(down.bottom()), height));
        });
    }

    public void pan(double dx, double dy) {
        Box extent = diagram.extent();
        camera = new Camera(
                camera.scaleX(),
                camera.scaleY(),
                confined(camera.offsetX() + dx, extent.x(), extent.width(), camera.scaleX(), width),
                confined(camera.offsetY() + dy, extent.y(), extent.height(), camera.scaleY(), height));
    }

    /** Centres on a point given as shares of the diagram's width and height. */
    public void centreOn(double shareX, double shareY) {
        Box extent = diagram.extent();
        pan(
                width / 2 - camera.x(extent.x() + shareX * extent.width()),
                height / 2 - camera.y(extent.y() + shareY * extent.height()));
    }

    /** Pans as the user drags, even if the whole diagram fits the pane. */
    public void drag(double dx, double dy) {
        mode = Mode.BY_HAND;
        pan(dx, dy);
    }

    /** Zooms about a point. Zooming in first evens out the two axes' scales; zooming out stops each axis where it fits. */
    public void zoom(double factor, double x, double y) {
        mode = Mode.BY_HAND;
        if (factor > 1) {
            double scale =
                    Math.min(LARGEST_ZOOM * Math.max(1, diagram.largestFit() / 2), camera.smallerScale() * factor);
            rescale(Math.max(camera.scaleX(), scale), Math.max(camera.scaleY(), scale), x, y);
        } else {
            double share = camera.scaleX() <= fitX() && camera.scaleY() <= fitY() ? SMALLEST_SHARE_OF_FIT : 1;
            rescale(
                    shrunk(camera.scaleX(), factor, share * fitX()),
                    shrunk(camera.scaleY(), factor, share * fitY()),
                    x,
                    y);
        }
    }

    /** Zooms about the focus if it is in sight, else about the middle. */
    public void zoom(double factor) {
        Box frame = new Box(0, 0, width, height);
        Box about = diagram.focus()
                .map(focus -> Box.around(camera.x(focus.centreX()), camera.y(focus.centreY()), 1, 1))
                .filter(frame::overlaps)
                .orElse(frame);
        zoom(factor, about.centreX(), about.centreY());
    }

    private void settle() {
        boolean outgrown = diagram.extent().width() * diagram.readableScaleX() > paneWidth
                || diagram.extent().height() * diagram.readableScaleY() > height;
        boolean mapped = mode == Mode.BY_HAND || (mode == Mode.READABLE && outgrown);
        width = paneWidth - (mapped ? diagram.mapWidth(paneWidth, height) : 0);
        if (mode == Mode.BY_HAND) {
            pan(0, 0);
            return;
        }
        boolean readable = mode == Mode.READABLE;
        rescale(
                Math.max(fitX(), readable ? diagram.readableScaleX() : 0),
                Math.max(fitY(), readable ? diagram.readableScaleY() : 0),
                width / 2,
                height / 2);
    }

    private void rescale(double scaleX, double scaleY, double x, double y) {
        camera = new Camera(
                scaleX,
                scaleY,
                x - (x - camera.offsetX()) * scaleX / camera.scaleX(),
                y - (y - camera.offsetY()) * scaleY / camera.scaleY());
        pan(0, 0);
    }

    private double fitX() {
        return Math.min(diagram.largestFit(), width / diagram.extent().width());
    }

    private double fitY() {
        return Math.min(diagram.largestFit(), height / diagram.extent().height());
    }

    private static double shrunk(double scale, double factor, double least) {
        return Math.max(Math.min(scale, least), scale * factor);
    }

    /** Limits an offset so that the diagram stays in sight. Dragging may leave half the pane empty; otherwise a diagram that fits is centred. */
    private double confined(double offset, double start, double size, double scale, double room) {
        double spare = room - size * scale;
        if (mode != Mode.BY_HAND && spare >= 0) {
            return spare / 2 - start * scale;
        }
        double slack = mode == Mode.BY_HAND ? room / 2 : 0;
        return Math.max(spare - slack, Math.min(slack, offset + start * scale)) - start * scale;
    }

    private static double shortfall(double from, double to, double room) {
        double margin = Math.max(0, Math.min(room / 5, (room - (to - from)) / 2));
        return from < margin ? margin - from : to > room - margin ? room - margin - to : 0;
    }
}
