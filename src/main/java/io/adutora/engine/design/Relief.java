package io.adutora.engine.design;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The real ups and downs of a profile. A coarser DEM is noisier, so the filter widens with the spacing of the points. */
final class Relief {
    /** NBR 12215's least slopes, in the direction of flow. */
    private static final double LEAST_RISE = 0.002;

    private static final double LEAST_FALL = 0.003;

    final double noiseM;

    private final List<Profile.Point> points;
    private final boolean surveyed;

    Relief(Profile profile, boolean surveyed) {
        this.surveyed = surveyed;
        points = profile.points();
        noiseM = surveyed ? Math.max(0.5, Math.min(5, profile.lengthM() / (points.size() - 1) / 6)) : 0;
    }

    /** A high point is one that the ground rises to and falls from by more than the noise, and a low one the reverse. */
    List<Detail.Fixture> airValvesAndDrains() {
        List<Detail.Fixture> found = new ArrayList<>();
        Profile.Point high = points.get(0);
        Profile.Point low = high;
        int trend = 0;
        for (Profile.Point point : points) {
            high = point.riseM() > high.riseM() ? point : high;
            low = point.riseM() < low.riseM() ? point : low;
            int turn = trend >= 0 && high.riseM() - point.riseM() > noiseM
                    ? -1
                    : trend <= 0 && point.riseM() - low.riseM() > noiseM ? 1 : 0;
            if (turn != 0) {
                if (trend != 0) {
                    found.add(
                            trend > 0
                                    ? new Detail.Fixture(Detail.Type.AIR_VALVE, high, 0)
                                    : new Detail.Fixture(Detail.Type.DRAIN, low, 0));
                }
                trend = turn;
                high = point;
                low = point;
            }
        }
        return found;
    }

    /** None unless surveyed: two or three points say nothing of the slopes between them. */
    List<Detail.Flat> flats() {
        if (!surveyed) {
            return List.of();
        }
        LineString line = new GeometryFactory()
                .createLineString(points.stream()
                        .map(point -> new Coordinate(point.distanceM(), point.riseM()))
                        .toArray(Coordinate[]::new));
        Coordinate[] corners = DouglasPeuckerSimplifier.simplify(line, noiseM).getCoordinates();
        List<Detail.Flat> flats = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            double slope = (corners[i].y - corners[i - 1].y) / (corners[i].x - corners[i - 1].x);
            if (slope < LEAST_RISE && slope > -LEAST_FALL) {
                flats.add(new Detail.Flat(corners[i - 1].x, corners[i].x, 100 * slope));
            }
        }
        return List.copyOf(flats);
    }
}
