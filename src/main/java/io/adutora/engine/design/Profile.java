package io.adutora.engine.design;

import io.adutora.engine.design.internal.RequiredHead;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ground along a pipe, and the level of the water at its two ends. */
public final class Profile {
    /**
     * One point of the ground.
     *
     * @param distanceM along the pipe
     * @param riseM above the pipe's start
     */
    public record Point(
            double distanceM, double riseM, @Nullable LonLat position) {
        /** The point that lies a share of the way to the next. */
        public Point towards(Point next, double share) {
            LonLat between = position == null || next.position == null ? null : position.towards(next.position, share);
            return new Point(
                    distanceM + share * (next.distanceM - distanceM), riseM + share * (next.riseM - riseM), between);
        }
    }

    private final List<Point> points;
    /** The only points that can set the grade line: the upper hull of those between the ends. */
    private final Point[] crests;

    private final Point end;
    private final double startLevelM;
    private final double endLevelM;

    /** Empty if all are 1. */
    private final List<Double> costFactors;

    /** The water is at the ground at both ends. Takes two or more points in order, the first at distance 0 and rise 0. */
    public Profile(List<Point> points) {
        this(points, 0, points.isEmpty() ? 0 : points.get(points.size() - 1).riseM(), List.of());
    }

    private Profile(List<Point> points, double startLevelM, double endLevelM, List<Double> costFactors) {
        if (points.size() < 2 || points.get(0).distanceM() != 0 || points.get(0).riseM() != 0) {
            throw new IllegalArgumentException("A profile has a start at 0 and an end");
        }
        this.points = List.copyOf(points);
        end = points.get(points.size() - 1);
        this.startLevelM = startLevelM;
        this.endLevelM = endLevelM;
        this.costFactors = costFactors;
        crests = upperHull(points.subList(1, points.size() - 1));
    }

    public static Profile straight(double lengthM, double riseM) {
        return new Profile(List.of(new Point(0, 0, null), new Point(lengthM, riseM, null)));
    }

    /** The same ground between two water levels, each given as a height above the ground at the start. */
    public Profile withLevels(double newStartLevelM, double newEndLevelM) {
        return new Profile(points, newStartLevelM, newEndLevelM, costFactors);
    }

    /** The water that the pipe draws from, above the ground at the start. */
    public double startLevelM() {
        return startLevelM;
    }

    /** The water that the pipe delivers into, also above the ground at the start. */
    public double endLevelM() {
        return endLevelM;
    }

    /** From one water level to the other; negative for a fall. */
    public double liftM() {
        return endLevelM - startLevelM;
    }

    public List<Point> points() {
        return points;
    }

    public double lengthM() {
        return end.distanceM();
    }

    public double riseM() {
        return end.riseM();
    }

    /** The ground at a distance along it. */
    public Point at(double distanceM) {
        int after = firstBeyond(distanceM);
        return after == points.size()
                ? end
                : withDistance(
                        points.get(after - 1).towards(points.get(after), shareOfStep(after, distanceM)), distanceM);
    }

    private static Point withDistance(Point point, double distanceM) {
        return new Point(distanceM, point.riseM(), point.position());
    }

    /** The index of the first point past a distance; the number of points if there is none. */
    private int firstBeyond(double distanceM) {
        int low = 1;
        int high = points.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (points.get(middle).distanceM() > distanceM) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double shareOfStep(int after, double distanceM) {
        double beforeM = points.get(after - 1).distanceM();
        return (distanceM - beforeM) / (points.get(after).distanceM() - beforeM);
    }

    /** The same, where zones change the price of pipe. Takes a factor for each step from one point to the next. */
    public Profile withCostFactors(List<Double> factors) {
        if (factors.size() != points.size() - 1) {
            throw new IllegalArgumentException("A profile has one cost factor for each step");
        }
        return new Profile(points, startLevelM, endLevelM, List.copyOf(factors));
    }

    /** What zones multiply the price of pipe by, on the step from a point to the next. */
    public double costFactor(int step) {
        return costFactors.isEmpty() ? 1 : costFactors.get(step);
    }

    /** The length between two distances, with each metre counted by its cost factor. */
    public double pricedLengthM(double fromM, double toM) {
        double pricedM = 0;
        for (int after = firstBeyond(fromM);
                after < points.size() && points.get(after - 1).distanceM() < toM;
                after++) {
            pricedM += costFactor(after - 1)
                    * (Math.min(toM, points.get(after).distanceM())
                            - Math.max(fromM, points.get(after - 1).distanceM()));
        }
        return pricedM;
    }

    public Profile reversed() {
        List<Point> back = new ArrayList<>();
        for (int i = points.size() - 1; i >= 0; i--) {
            Point point = points.get(i);
            back.add(new Point(lengthM() - point.distanceM(), point.riseM() - riseM(), point.position()));
        }
        List<Double> factorsBack = new ArrayList<>(costFactors);
        Collections.reverse(factorsBack);
        return new Profile(back, endLevelM - riseM(), startLevelM - riseM(), List.copyOf(factorsBack));
    }

    /**
     * How far above the first water level the grade line must begin, to clear the ground and deliver at
     * a pressure. It is 0 or less where gravity is enough.
     */
    public double requiredHeadM(double frictionMPerM, double deliveryPressureM) {
        RequiredHead head = requiredHead(frictionMPerM, deliveryPressureM);
        double toClearGroundM = head.toClearM(end.riseM(), end.distanceM());
        for (Point crest : crests) {
            toClearGroundM = Math.max(toClearGroundM, head.toClearM(crest.riseM(), crest.distanceM()));
        }
        return head.ofMainM(toClearGroundM, end.distanceM());
    }

    /** @deprecated use {@link #requiredHeadM} */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double needM(double frictionMPerM, double deliveryPressureM) {
        return requiredHeadM(frictionMPerM, deliveryPressureM);
    }

    /** The distance to the point that sets a required head. */
    public double governingDistanceM(double frictionMPerM, double requiredHeadM) {
        RequiredHead head = requiredHead(frictionMPerM, 0);
        if (head.toLeaveM() >= requiredHeadM) {
            return 0;
        }
        for (Point crest : crests) {
            if (head.toClearM(crest.riseM(), crest.distanceM()) >= requiredHeadM) {
                return crest.distanceM();
            }
        }
        return end.distanceM();
    }

    private RequiredHead requiredHead(double frictionMPerM, double deliveryPressureM) {
        return new RequiredHead(0, startLevelM, endLevelM + deliveryPressureM, frictionMPerM);
    }

    /** The deepest trench of a sewer that runs on one slope between the two water levels, and is nowhere above the ground. */
    public double trenchM() {
        return deepestCutM() + deepestDipM();
    }

    /** How far the ground stands above a straight line between the two water levels. */
    public double deepestCutM() {
        return points.stream().mapToDouble(this::aboveStraightLineM).reduce(0, Math::max);
    }

    /** How far the ground falls below that line. A sewer must lie this much deeper, or it would hang in the air. */
    public double deepestDipM() {
        return points.stream().mapToDouble(point -> -aboveStraightLineM(point)).reduce(0, Math::max);
    }

    private double aboveStraightLineM(Point point) {
        return point.riseM() - startLevelM - (lengthM() == 0 ? 0 : liftM() * (point.distanceM() / lengthM()));
    }

    private static Point[] upperHull(List<Point> points) {
        Point[] hull = new Point[points.size()];
        int size = 0;
        for (Point next : points) {
            while (size >= 2 && isUnder(hull[size - 1], hull[size - 2], next)) {
                size--;
            }
            hull[size++] = next;
        }
        return Arrays.copyOf(hull, size);
    }

    private static boolean isUnder(Point middle, Point before, Point after) {
        return (middle.riseM() - before.riseM()) * (after.distanceM() - before.distanceM())
                < (after.riseM() - before.riseM()) * (middle.distanceM() - before.distanceM());
    }
}
