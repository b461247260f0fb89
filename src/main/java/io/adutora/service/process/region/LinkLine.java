package io.adutora.service.process.region;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A link's line on the map, and whether the length in its row can still belong to it.
 *
 * @param positions as drawn, turned to start at its from; or else straight between its places; or empty
 * @param gapM how far its two ends are from their places, together
 */
record LinkLine(List<LonLat> positions, boolean drawn, boolean joinsPlacesStraight, double gapM) {
    /** What saving a line in another format or coordinate system can change its length by. */
    private static final double SAVING_ERROR = 0.001;
    /** What digitising can add to a line's true length. */
    private static final double DRAWING_ERROR = 0.05;

    private static final double LEAST_CHANGE_M = 10;

    static LinkLine of(Item row, Item from, Item to) {
        LonLat start = from.position();
        LonLat end = to.position();
        if (row.geometry() == null) {
            return new LinkLine(start == null || end == null ? List.of() : List.of(start, end), false, true, 0);
        }
        List<LonLat> line = row.line();
        List<LonLat> back = new ArrayList<>(line);
        Collections.reverse(back);
        ToDoubleFunction<List<LonLat>> gapM = way -> (start == null ? 0 : Geodesy.distanceM(start, way.get(0)))
                + (end == null ? 0 : Geodesy.distanceM(end, way.get(way.size() - 1)));
        List<LonLat> turned = gapM.applyAsDouble(back) < gapM.applyAsDouble(line) ? back : line;
        boolean straight = start != null
                && end != null
                && Geodesy.lengthM(line) <= Geodesy.distanceM(start, end) * (1 + SAVING_ERROR) + LEAST_CHANGE_M;
        return new LinkLine(turned, true, straight, gapM.applyAsDouble(turned));
    }

    double lengthM() {
        return Geodesy.lengthM(positions);
    }

    LonLat start() {
        return positions.get(0);
    }

    LonLat end() {
        return positions.get(positions.size() - 1);
    }

    /**
     * A saved candidate records its line's length, so any change shows. Any other length is wrong only if the line is clearly
     * longer. A straight line between the places tells nothing, for their positions may be rough.
     */
    boolean outdatesLengthOf(Item row) {
        Double givenM = row.number("length_m");
        Double savedM = row.number("saved_line_m");
        if (!drawn || givenM == null) {
            return false;
        }
        return savedM != null
                ? Math.abs(lengthM() - savedM) > Math.max(LEAST_CHANGE_M, SAVING_ERROR * savedM)
                : !joinsPlacesStraight && lengthM() > givenM * (1 + DRAWING_ERROR) + LEAST_CHANGE_M;
    }
}
