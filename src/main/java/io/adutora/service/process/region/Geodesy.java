package io.adutora.service.process.region;

import io.adutora.engine.terrain.LonLat;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;

/** Distances on the ellipsoid, where there is no DEM to measure on. */
final class Geodesy {
    private Geodesy() {}

    static double distanceM(LonLat from, LonLat to) {
        return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon()).s12;
    }

    static double lengthM(List<LonLat> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> distanceM(line.get(i - 1), line.get(i)))
                .sum();
    }

    /** The position at a share of a line's length; null if the line is empty. */
    static @Nullable LonLat along(List<LonLat> line, double share) {
        if (line.isEmpty() || share == 0 || share == 1) {
            return line.isEmpty() ? null : line.get(share == 0 ? 0 : line.size() - 1);
        }
        double leftM = share * lengthM(line);
        for (int i = 1; i < line.size(); i++) {
            double stepM = distanceM(line.get(i - 1), line.get(i));
            if (leftM < stepM) {
                return line.get(i - 1).towards(line.get(i), leftM / stepM);
            }
            leftM -= stepM;
        }
        return line.get(line.size() - 1);
    }
}
