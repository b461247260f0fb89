package io.adutora.formats.crs.method;

import java.util.Map;
import java.util.stream.Stream;
import javax.measure.Unit;
import net.sf.geographiclib.Geodesic;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.parameter.ParameterBuilder;
import org.apache.sis.parameter.Parameters;
import org.apache.sis.referencing.operation.DefaultOperationMethod;
import org.apache.sis.referencing.operation.transform.MathTransformProvider;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.parameter.ParameterDescriptor;
import org.opengis.parameter.ParameterDescriptorGroup;
import org.opengis.referencing.operation.Conversion;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.util.GenericName;

/** What the added projections share: an origin, a false easting and northing, and their introduction to SIS. */
@SuppressWarnings("serial")
abstract class AddedMethod extends DefaultOperationMethod implements MathTransformProvider {
    static final ParameterDescriptor<Double> ORIGIN_LAT = parameter(
            Units.DEGREE,
            "Latitude of natural origin",
            "Latitude of false origin",
            "Latitude of projection centre",
            "Latitude_Of_Origin",
            "Latitude_Of_Center");
    static final ParameterDescriptor<Double> FALSE_EASTING =
            parameter(Units.METRE, "False easting", "Easting at false origin");
    static final ParameterDescriptor<Double> FALSE_NORTHING =
            parameter(Units.METRE, "False northing", "Northing at false origin");
    private static final ParameterDescriptor<Double> ORIGIN_LON = parameter(
            Units.DEGREE,
            "Longitude of natural origin",
            "Longitude of false origin",
            "Longitude of origin",
            "Central_Meridian",
            "Longitude_Of_Center");

    AddedMethod(String name, String alias, ParameterDescriptor<?>... own) {
        this(named(name, alias)
                .createGroupForMapProjection(
                        Stream.concat(Stream.of(ORIGIN_LAT, ORIGIN_LON, FALSE_EASTING, FALSE_NORTHING), Stream.of(own))
                                .toArray(ParameterDescriptor<?>[]::new)));
    }

    private AddedMethod(ParameterDescriptorGroup parameters) {
        super(
                Map.of(
                        NAME_KEY,
                        parameters.getName(),
                        ALIAS_KEY,
                        parameters.getAlias().toArray(GenericName[]::new)),
                parameters);
    }

    /** @param ellipsoid its size, and the distances on it */
    abstract Formulas formulas(Parameters values, Geodesic ellipsoid);

    @Override
    public Class<Conversion> getOperationType() {
        return Conversion.class;
    }

    @Override
    public MathTransform createMathTransform(Context context) {
        Parameters values = Parameters.castOrWrap(context.getCompletedParameters());
        double majorM = values.parameter("semi_major").doubleValue(Units.METRE);
        double minorM = values.parameter("semi_minor").doubleValue(Units.METRE);
        return MathTransforms.concatenate(
                MathTransforms.concatenate(
                        MathTransforms.translation(-values.doubleValue(ORIGIN_LON), 0),
                        MathTransforms.scale(Math.toRadians(1), Math.toRadians(1))),
                new FormulaTransform(formulas(values, new Geodesic(majorM, 1 - minorM / majorM)), true),
                MathTransforms.translation(values.doubleValue(FALSE_EASTING), values.doubleValue(FALSE_NORTHING)));
    }

    /** The first name is EPSG's. */
    static ParameterDescriptor<Double> parameter(Unit<?> unit, String... names) {
        return named(names).create(0, unit);
    }

    static double radians(Parameters values, ParameterDescriptor<Double> angle) {
        return Math.toRadians(values.doubleValue(angle));
    }

    static double squaredEccentricity(Geodesic ellipsoid) {
        return ellipsoid.Flattening() * (2 - ellipsoid.Flattening());
    }

    /** The radius of curvature in the prime vertical. */
    static double normalRadiusM(Geodesic ellipsoid, double lat) {
        return ellipsoid.EquatorialRadius()
                / Math.sqrt(1 - squaredEccentricity(ellipsoid) * Math.pow(Math.sin(lat), 2));
    }

    /** The radius of curvature along the meridian. */
    static double meridianRadiusM(Geodesic ellipsoid, double lat) {
        return Math.pow(normalRadiusM(ellipsoid, lat), 3)
                * (1 - squaredEccentricity(ellipsoid))
                / Math.pow(ellipsoid.EquatorialRadius(), 2);
    }

    private static ParameterBuilder named(String... names) {
        ParameterBuilder builder =
                new ParameterBuilder().setCodeSpace(Citations.EPSG, "EPSG").setRequired(true);
        Stream.of(names).forEach(builder::addName);
        return builder;
    }
}
