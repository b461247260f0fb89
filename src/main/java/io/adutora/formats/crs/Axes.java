package io.adutora.formats.crs;

import org.apache.sis.measure.Units;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;

/** The order of a CRS's axes. */
final class Axes {
    private Axes() {}

    /** As GDAL has it: only a northing that comes before an easting changes places. */
    static SingleCRS inGisOrder(SingleCRS crs) {
        // Some deprecated systems are in sexagesimal degrees, which files hold as decimal ones.
        if (crs instanceof GeographicCRS geographic
                && Double.isNaN(Units.toStandardUnit(
                        crs.getCoordinateSystem().getAxis(0).getUnit()))) {
            return asLonLat(geographic);
        }
        AxisDirection first = crs.getCoordinateSystem().getAxis(0).getDirection();
        AxisDirection second = crs.getCoordinateSystem().getAxis(1).getDirection();
        boolean keep = first.equals(AxisDirection.SOUTH) && second.equals(AxisDirection.WEST);
        return keep ? crs : (SingleCRS) AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.RIGHT_HANDED);
    }

    /** Longitude and then latitude, in degrees. */
    static GeographicCRS asLonLat(GeographicCRS crs) {
        return (GeographicCRS) AbstractCRS.castOrCopy(crs).forConvention(AxesConvention.NORMALIZED);
    }
}
