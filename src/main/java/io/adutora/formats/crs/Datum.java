package io.adutora.formats.crs;

import org.apache.sis.measure.Units;
import org.opengis.referencing.datum.Ellipsoid;

/**
 * A geodetic datum of the EPSG dataset.
 *
 * @param isEarthCentred it is defined as a realisation of the ITRS, and so lies within a few metres of WGS 84
 */
record Datum(int code, String name, Figure figure, double meridianLon, boolean isEarthCentred) {
    static final int WGS84_CODE = 6326;

    /** The size of an ellipsoid. */
    record Figure(double semiMajorM, double semiMinorM) {
        static final Figure WGS84 = new Figure(6_378_137, 6_356_752.314245179);
        /** Files round an ellipsoid's figures, or give an earlier definition of it. */
        private static final double ROUNDING_M = 1;

        static Figure of(Ellipsoid ellipsoid) {
            double unitM = Units.toStandardUnit(ellipsoid.getAxisUnit());
            return new Figure(ellipsoid.getSemiMajorAxis() * unitM, ellipsoid.getSemiMinorAxis() * unitM);
        }

        boolean isSameAs(Figure other) {
            return Math.abs(semiMajorM - other.semiMajorM) < ROUNDING_M
                    && Math.abs(semiMinorM - other.semiMinorM) < ROUNDING_M;
        }

        boolean isSphere() {
            return semiMajorM == semiMinorM;
        }
    }
}
