package io.adutora.formats.crs.method;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.sis.parameter.Parameters;

/** Distances and bearings from the origin are true. SIS has only an approximation for small islands. */
@SuppressWarnings("serial")
public final class AzimuthalEquidistant extends AddedMethod {
    public AzimuthalEquidistant() {
        super("Azimuthal Equidistant", "Azimuthal_Equidistant");
    }

    @Override
    Formulas formulas(Parameters values, Geodesic ellipsoid) {
        double originLat = values.doubleValue(ORIGIN_LAT);
        return new Formulas() {
            @Override
            public double[] project(double lon, double lat) {
                GeodesicData line = ellipsoid.Inverse(originLat, 0, Math.toDegrees(lat), Math.toDegrees(lon));
                double bearing = Math.toRadians(line.azi1);
                return new double[] {line.s12 * Math.sin(bearing), line.s12 * Math.cos(bearing)};
            }

            @Override
            public double[] unproject(double east, double north) {
                GeodesicData line = ellipsoid.Direct(
                        originLat, 0, Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north));
                return new double[] {Math.toRadians(line.lon2), line.a12 > 180 ? Double.NaN : Math.toRadians(line.lat2)
                };
            }
        };
    }
}
