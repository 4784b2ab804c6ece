package dev.lookahead.experiments.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A function of time that holds each value until the next point. The first point is at time 0. */
public record StepFunction(List<Point> points) {
    /** From this time on, the function has this value. */
    public record Point(double seconds, double value) {}

    public StepFunction {
        points = List.copyOf(points);
    }

    public double at(double seconds) {
        double value = points.get(0).value();
        for (Point point : points) {
            value = point.seconds() <= seconds ? point.value() : value;
        }
        return value;
    }

    public double last() {
        return points.get(points.size() - 1).value();
    }

    /** The area under the steps, from time 0. */
    public double integral(double until) {
        double area = 0;
        for (int i = 0; i < points.size(); i++) {
            double end =
                    i + 1 < points.size() ? Math.min(until, points.get(i + 1).seconds()) : until;
            area += points.get(i).value() * Math.max(0, end - points.get(i).seconds());
        }
        return area;
    }

    /** The sum of several functions, divided by a number. */
    static StepFunction sum(List<StepFunction> terms, int divisor) {
        // Exact sums, so that gaps which all end at 0 have a mean of 0 and not of -1e-17.
        Map<Double, BigDecimal> changes = new TreeMap<>();
        for (StepFunction term : terms) {
            BigDecimal before = BigDecimal.ZERO;
            for (Point point : term.points) {
                BigDecimal now = BigDecimal.valueOf(point.value());
                changes.merge(point.seconds(), now.subtract(before), BigDecimal::add);
                before = now;
            }
        }
        List<Point> points = new ArrayList<>();
        BigDecimal total = BigDecimal.ZERO;
        for (Map.Entry<Double, BigDecimal> change : changes.entrySet()) {
            total = total.add(change.getValue());
            points.add(new Point(change.getKey(), total.doubleValue() / divisor));
        }
        return new StepFunction(points);
    }
}
