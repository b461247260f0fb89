package io.adutora.formats.crs;

import io.adutora.engine.terrain.LonLat;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.apache.sis.referencing.CRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Whether a CRS gives the positions of an EPSG system, leaving their datums aside. */
enum Likeness {
    SAME,
    OTHER,
    /** SIS cannot build the EPSG system. */
    UNKNOWN;

    private static final double SAME_POSITION_M = 0.5;

    /** Three points cover the parameters, their units and the axes at once, however the file words them. */
    static Likeness of(SingleCRS crs, int code, Area area) {
        MathTransform theirs;
        try {
            SingleCRS system = CRS.getHorizontalComponent(CRS.forCode("EPSG:" + code));
            if (system == null) {
                return UNKNOWN;
            }
            theirs = MapProjections.toLonLat(Axes.inGisOrder(system));
        } catch (FactoryException | TransformException | IllegalArgumentException unsupported) {
            return UNKNOWN;
        }
        try {
            MathTransform ours = MapProjections.toLonLat(Axes.inGisOrder(crs));
            for (LonLat place : List.of(area.at(0.3, 0.3), area.at(0.7, 0.4), area.at(0.45, 0.7))) {
                double[] point = {place.lon(), place.lat(), 0, 0};
                theirs.inverse().transform(point, 0, point, 0, 1);
                ours.transform(point, 0, point, 2, 1);
                theirs.transform(point, 0, point, 0, 1);
                if (!(Geodesic.WGS84.Inverse(point[1], point[0], point[3], point[2]).s12 < SAME_POSITION_M)) {
                    return OTHER;
                }
            }
            return SAME;
        } catch (FactoryException | TransformException | IllegalArgumentException offTheMap) {
            return OTHER;
        }
    }
}
