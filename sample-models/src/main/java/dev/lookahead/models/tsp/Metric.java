package dev.lookahead.models.tsp;

/** TSPLIB's distance functions, with its roundings: the published optima depend on them. */
enum Metric {
    EUC_2D,
    CEIL_2D,
    MAN_2D,
    MAX_2D,
    ATT,
    GEO;

    // TSPLIB's own figures, not the true ones.
    private static final double PI = 3.141592;
    private static final double EARTH_RADIUS = 6378.388;

    double between(double[] a, double[] b) {
        double dx = Math.abs(a[0] - b[0]);
        double dy = Math.abs(a[1] - b[1]);
        return switch (this) {
            case EUC_2D -> nearest(Math.sqrt(dx * dx + dy * dy));
            case CEIL_2D -> Math.ceil(Math.sqrt(dx * dx + dy * dy));
            case MAN_2D -> nearest(dx + dy);
            case MAX_2D -> nearest(Math.max(dx, dy));
            case ATT -> Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case GEO -> onEarth(a, b);
        };
    }

    private static double nearest(double distance) {
        return Math.floor(distance + 0.5);
    }

    private static double onEarth(double[] a, double[] b) {
        double longitudes = StrictMath.cos(radians(a[1]) - radians(b[1]));
        double latitudeGap = StrictMath.cos(radians(a[0]) - radians(b[0]));
        double latitudeSum = StrictMath.cos(radians(a[0]) + radians(b[0]));
        double cosine = ((1 + longitudes) * latitudeGap - (1 - longitudes) * latitudeSum) / 2;
        return Math.floor(EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The digits after the point are minutes. */
    private static double radians(double coordinate) {
        long degrees = (long) coordinate;
        return PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }
}
