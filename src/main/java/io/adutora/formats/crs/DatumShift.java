package io.adutora.formats.crs;

import io.adutora.engine.terrain.LonLat;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.util.FactoryException;

/**
 * From longitude and latitude on some datum to WGS 84.
 *
 * @param isMissing the datum needs a shift, and none is known
 */
record DatumShift(MathTransform transform, boolean isMissing) {
    private static final double NEARBY_DEGREES = 0.01;
    /** Apache SIS states an accuracy of kilometres when it had to leave the shift out. */
    private static final double OMITTED_ABOVE_M = 1000;

    private static final double WGS84_RADIUS_M = 6_378_137;

    /** The most accurate shift whose area of use holds the place. */
    static DatumShift best(GeographicCRS geographic, LonLat onDatum) throws FactoryException {
        double meridianLon = CRS.getGreenwichLongitude(geographic);
        LonLat place = new LonLat(onDatum.lon() + meridianLon, onDatum.lat()).around(0);
        GeographicBoundingBox nearby = new DefaultGeographicBoundingBox(
                Math.max(-180, place.lon() - NEARBY_DEGREES),
                Math.min(180, place.lon() + NEARBY_DEGREES),
                Math.max(-90, place.lat() - NEARBY_DEGREES),
                Math.min(90, place.lat() + NEARBY_DEGREES));
        CoordinateOperation shift = CRS.findOperation(geographic, CommonCRS.WGS84.normalizedGeographic(), nearby);
        if (!(CRS.getLinearAccuracy(shift) > OMITTED_ABOVE_M)) {
            return new DatumShift(shift.getMathTransform(), false);
        }
        // With no shift SIS still changes the ellipsoid, which moves a sphere's points by kilometres; GDAL does not.
        // Spheres take WGS 84 positions as they are, and datums on its ellipsoid are within a metre or two of it.
        Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(geographic).orElseThrow();
        boolean needsNone = ellipsoid.isSphere() || ellipsoid.getSemiMajorAxis() == WGS84_RADIUS_M;
        return new DatumShift(MathTransforms.translation(meridianLon, 0), !needsNone);
    }
}
