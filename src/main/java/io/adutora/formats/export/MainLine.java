package io.adutora.formats.export;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.ProfileLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Cuts a main's line at distances along its profile. Those follow the slope of the ground, so they are not distances on the map. */
final class MainLine {
    private final List<LonLat> line;
    private final double[] lineDegrees;
    private final double[] profileM;
    private final double[] profileDegrees;

    /** Takes a line of two or more points, and its profile. */
    MainLine(List<LonLat> line, List<? extends ProfileLevel> profile) {
        this.line = line;
        lineDegrees = runningLengths(line);
        profileM = profile.stream().mapToDouble(ProfileLevel::distanceM).toArray();
        List<LonLat> positions = profile.stream()
                .map(ProfileLevel::position)
                .filter(Objects::nonNull)
                .toList();
        // A profile that is not from a DEM has no positions, and is spread evenly along the line.
        profileDegrees = positions.size() == profile.size() ? runningLengths(positions) : profileM;
    }

    List<LonLat> between(double fromM, double toM) {
        double from = degreesAt(fromM);
        double to = toM >= last(profileM) ? last(lineDegrees) : degreesAt(toM);
        List<LonLat> part = new ArrayList<>(List.of(positionAt(from)));
        for (int i = step(lineDegrees, from) + 1; i < line.size() && lineDegrees[i] < to; i++) {
            part.add(line.get(i));
        }
        part.add(positionAt(to));
        return part;
    }

    private double degreesAt(double distanceM) {
        int i = step(profileM, distanceM);
        double along = profileDegrees[i] + share(profileM, i, distanceM) * (profileDegrees[i + 1] - profileDegrees[i]);
        return along == 0 ? 0 : along / last(profileDegrees) * last(lineDegrees);
    }

    private LonLat positionAt(double degrees) {
        int i = step(lineDegrees, degrees);
        return line.get(i).towards(line.get(i + 1), share(lineDegrees, i, degrees));
    }

    /** The index of the point that begins the step in which a value lies. */
    private static int step(double[] ascending, double value) {
        int found = Arrays.binarySearch(ascending, value);
        return Math.max(0, Math.min(ascending.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double share(double[] ascending, int step, double value) {
        double length = ascending[step + 1] - ascending[step];
        return length > 0 ? (value - ascending[step]) / length : 0;
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    /** With degrees of longitude as short as they are at the start. */
    private static double[] runningLengths(List<LonLat> points) {
        double narrowing = Math.cos(Math.toRadians(points.get(0).lat()));
        double[] lengths = new double[points.size()];
        for (int i = 1; i < lengths.length; i++) {
            LonLat before = points.get(i - 1);
            LonLat here = points.get(i).around(before.lon());
            lengths[i] =
                    lengths[i - 1] + Math.hypot(narrowing * (here.lon() - before.lon()), here.lat() - before.lat());
        }
        return lengths;
    }
}
