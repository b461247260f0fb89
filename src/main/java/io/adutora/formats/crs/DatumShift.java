package io.adutora.formats.crs;

import io.adutora.engine.terrain.LonLat;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.util.FactoryException;

/** Chooses among the published shifts from a datum to WGS 84. */
final class DatumShift {
    private static final double NEARBY_DEGREES = 0.01;
    /** Apache SIS states an accuracy of kilometres when it had to leave the shift out. */
    private static final double OMITTED_ABOVE_M = 1000;

    private static final double WGS84_RADIUS_M = 6_378_137;

    private DatumShift() {}

    /** The most accurate shift whose area of use holds the place. */
    static CoordinateOperation best(CoordinateReferenceSystem geographic, LonLat place) throws FactoryException {
        GeographicBoundingBox nearby = new DefaultGeographicBoundingBox(
                Math.max(-180, place.lon() - NEARBY_DEGREES),
                Math.min(180, place.lon() + NEARBY_DEGREES),
                Math.max(-90, place.lat() - NEARBY_DEGREES),
                Math.min(90, place.lat() + NEARBY_DEGREES));
        return CRS.findOperation(geographic, CommonCRS.WGS84.normalizedGeographic(), nearby);
    }

    /** Datums on the WGS 84 or GRS 80 ellipsoid are modern and within a metre or two of it, so need none. */
    static boolean isMissing(CoordinateOperation shift, GeographicCRS geographic) {
        boolean modern = DatumOrEnsemble.getEllipsoid(geographic)
                .filter(ellipsoid -> ellipsoid.getSemiMajorAxis() == WGS84_RADIUS_M)
                .isPresent();
        return !modern && CRS.getLinearAccuracy(shift) > OMITTED_ABOVE_M;
    }
}
