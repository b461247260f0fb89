package io.adutora.formats.crs.method;

import net.sf.geographiclib.Geodesic;
import org.apache.sis.measure.Units;
import org.apache.sis.parameter.Parameters;
import org.opengis.parameter.ParameterDescriptor;

/** The plane of each of Colombia's cities, at its height. The formulas are those of EPSG's method 1052. */
@SuppressWarnings("serial")
public final class ColombiaUrban extends AddedMethod {
    private static final ParameterDescriptor<Double> HEIGHT =
            parameter(Units.METRE, "Projection plane origin height", "Height");

    public ColombiaUrban() {
        super("Colombia Urban", "IGAC_Plano_Cartesiano", HEIGHT);
    }

    @Override
    Formulas formulas(Parameters values, Geodesic ellipsoid) {
        double originLat = radians(values, ORIGIN_LAT);
        double heightM = values.doubleValue(HEIGHT);
        double meridianM = meridianRadiusM(ellipsoid, originLat);
        double normalM = normalRadiusM(ellipsoid, originLat);
        double bend = Math.tan(originLat) / (2 * meridianM * normalM);
        return new Formulas() {
            @Override
            public double[] project(double lon, double lat) {
                double alongParallelM = normalRadiusM(ellipsoid, lat) * Math.cos(lat) * lon;
                double northScale = 1 + heightM / meridianRadiusM(ellipsoid, (originLat + lat) / 2);
                return new double[] {
                    (1 + heightM / normalM) * alongParallelM,
                    northScale * meridianM * (lat - originLat + bend * alongParallelM * alongParallelM)
                };
            }

            @Override
            public double[] unproject(double east, double north) {
                double alongParallelM = east / (1 + heightM / ellipsoid.EquatorialRadius());
                double northScale = 1 + heightM / meridianRadiusM(ellipsoid, 0);
                double lat = originLat + north / (northScale * meridianM) - bend * alongParallelM * alongParallelM;
                return new double[] {alongParallelM / (normalRadiusM(ellipsoid, lat) * Math.cos(lat)), lat};
            }
        };
    }
}
