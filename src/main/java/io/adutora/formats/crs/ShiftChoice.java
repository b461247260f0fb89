package io.adutora.formats.crs;

import static io.adutora.formats.crs.DatumShift.TOLERANCE_M;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.LonLat;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Chooses among the published shifts of one datum for one place, and works out how far the choice may be off. */
final class ShiftChoice {
    /** Among those whose area of use holds the place, the first is the best. */
    private static final Comparator<PublishedShift> PREFERENCE = Comparator.comparingInt(PublishedShift::links)
            .thenComparing(PublishedShift::isReversed)
            .thenComparingDouble(PublishedShift::accuracyM)
            .thenComparing(PublishedShift::isSuperseded)
            .thenComparingDouble(shift -> -shift.squareDegrees())
            .thenComparingInt(shift -> -shift.variant());

    /**
     * By the code of the datum, how far its official grid lies from its best shift, where that is past the tolerance
     * though the stated accuracy is not. NZGD49's was measured against the grid nzgd2kgrid0005.
     */
    private static final Map<Integer, Double> GRID_DEPARTURES_M = Map.of(6272, 10.0);

    private static final double NEAR_LAND_DEGREES = 2;

    private final List<PublishedShift> ways;
    private final LonLat centre;
    private final PublishedShift best;
    private final MathTransform transform;

    private double doubtM;
    private String cause = "";

    ShiftChoice(List<PublishedShift> all, LonLat centre) throws FactoryException, TransformException {
        ways = all.stream().sorted(PREFERENCE).toList();
        this.centre = centre;
        best = nearest(centre);
        transform = best.transform();
    }

    /** @param corners those of the data, which may reach into the area of another shift */
    DatumShift shift(String label, List<LonLat> corners) throws FactoryException, TransformException {
        doubt(best.accuracyM(), "is stated to be no more accurate");
        doubt(GRID_DEPARTURES_M.getOrDefault(best.from().code(), 0.0), "stands in for a grid that is not installed");
        doubtItsUse();
        doubtByRivals();
        for (LonLat corner : corners) {
            PublishedShift there = nearest(corner);
            if (best.degreesTo(corner) > 0 && there.degreesTo(corner) == 0) {
                double gapM = gapM(transform, there.transform(), corner);
                doubt(gapM > there.accuracyM() ? gapM : 0, "suits the middle of the data and not its edge");
            }
        }
        if (doubtM <= TOLERANCE_M) {
            return new DatumShift(transform, null);
        }
        boolean isStated = Double.isFinite(doubtM);
        return new DatumShift(
                transform,
                "Positions in '" + label + "' may be off by "
                        + (isStated ? "about " + Words.number(Math.ceil(doubtM), 0) + " m" : "tens of metres")
                        + ": the shift to WGS 84, '" + best.name() + "', "
                        + (isStated ? cause : "has no stated accuracy") + "." + DatumShift.CURE);
    }

    static double gapM(MathTransform one, MathTransform other, LonLat place) throws TransformException {
        double[] ends = {place.lon(), place.lat(), place.lon(), place.lat()};
        one.transform(ends, 0, ends, 0, 1);
        other.transform(ends, 2, ends, 2, 1);
        return Geodesic.WGS84.Inverse(ends[1], ends[0], ends[3], ends[2]).s12;
    }

    /**
     * GDAL makes no shift outside every area of use. It passes through one other datum at most, and only if no direct
     * shift is published anywhere.
     */
    private void doubtItsUse() throws TransformException {
        double sizeM = gapM(transform, MathTransforms.identity(2), centre);
        if (best.degreesTo(centre) > 0) {
            doubt(sizeM, "is that large, and is meant for another area");
        } else if (best.links() > 2 || best.links() > ways.get(0).links()) {
            doubt(sizeM, "is that large, and other programs may leave it out");
        }
    }

    /** Areas of use are boxes, so the shift of a neighbour or of the sea may hold the place as well as the right one. */
    private void doubtByRivals() throws FactoryException, TransformException {
        List<PublishedShift> peers =
                ways.stream().filter(way -> way.links() <= best.links()).toList();
        PublishedShift current = peers.stream()
                .filter(way -> !way.isSuperseded() && way.degreesTo(centre) == 0)
                .findFirst()
                .orElse(best);
        for (PublishedShift rival : peers) {
            boolean holds = rival.degreesTo(centre) == 0;
            // GIS programs prefer a shift that is current in their dataset, and one for the land even from some way
            // off.
            boolean isUsedElsewhere = rival.equals(current)
                    || (holds && rival.successors().contains(best.code()))
                    || (best.isOffshore()
                            && !rival.isOffshore()
                            && !rival.isSuperseded()
                            && rival.degreesTo(centre) <= NEAR_LAND_DEGREES);
            if (isUsedElsewhere || (holds && !rival.isSuperseded())) {
                // A coarser shift casts doubt only by as much as its own error cannot explain.
                double excuseM = isUsedElsewhere || rival.accuracyM() <= best.accuracyM() ? 0 : rival.accuracyM();
                double gapM = gapM(transform, rival.transform(), centre);
                if (gapM - excuseM > TOLERANCE_M) {
                    doubt(gapM, "differs by that much from '" + rival.name() + "', which is also published for here");
                }
            }
        }
    }

    private void doubt(double sizeM, String reason) {
        if (sizeM > doubtM) {
            doubtM = sizeM;
            cause = reason;
        }
    }

    /** The first whose area holds the place, or else the one whose area is nearest. */
    private PublishedShift nearest(LonLat place) {
        return ways.stream()
                .reduce((first, other) -> other.degreesTo(place) < first.degreesTo(place) ? other : first)
                .orElseThrow();
    }
}
