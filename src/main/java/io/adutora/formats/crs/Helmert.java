package io.adutora.formats.crs;

import io.adutora.formats.crs.Datum.Figure;
import java.util.Map;
import org.apache.sis.referencing.datum.BursaWolfParameters;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.opengis.parameter.ParameterValueGroup;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.Matrix;
import org.opengis.util.FactoryException;

/** Datum shifts of three to ten parameters, as transforms of longitude and latitude in degrees. */
final class Helmert {
    private static final double ARC_SECONDS_PER_RADIAN = Math.toDegrees(3600);
    // The EPSG codes of the first of three parameters, for X, Y and Z.
    private static final int TRANSLATION = 8605;
    private static final int ROTATION = 8608;

    private static final int SCALE_DIFFERENCE = 8611;
    private static final int[] EVALUATION_POINT = {8617, 8618, 8667};

    private Helmert() {}

    /**
     * SIS lacks Molodensky-Badekas, which turns about an evaluation point. That is the same as a turn about the Earth's
     * centre with another translation.
     *
     * @param values in metres, radians and as a ratio, by their EPSG codes
     * @param rotationSign 1 for a position vector, and -1 for a coordinate frame
     */
    static BursaWolfParameters of(Map<Integer, Double> values, int rotationSign) {
        double[] seven = new double[7];
        for (int axis = 0; axis < 3; axis++) {
            seven[axis] = values.getOrDefault(TRANSLATION + axis, 0.0);
            seven[3 + axis] = rotationSign * values.getOrDefault(ROTATION + axis, 0.0) * ARC_SECONDS_PER_RADIAN;
        }
        seven[6] = values.getOrDefault(SCALE_DIFFERENCE, 0.0) * 1e6;
        BursaWolfParameters shift = new BursaWolfParameters(null, null);
        shift.setValues(seven);
        Matrix turn = shift.getPositionVectorTransformation(null);
        for (int axis = 0; axis < 3; axis++) {
            for (int other = 0; other < 3; other++) {
                seven[axis] += ((axis == other ? 1 : 0) - turn.getElement(axis, other))
                        * values.getOrDefault(EVALUATION_POINT[other], 0.0);
            }
        }
        shift.setValues(seven);
        return shift;
    }

    static MathTransform transform(BursaWolfParameters shift, Figure from, Figure to) throws FactoryException {
        var builder = DefaultMathTransformFactory.provider().builder("Position Vector transformation (geog2D domain)");
        ParameterValueGroup parameters = builder.parameters();
        Map.ofEntries(
                        Map.entry("src_semi_major", from.semiMajorM()),
                        Map.entry("src_semi_minor", from.semiMinorM()),
                        Map.entry("tgt_semi_major", to.semiMajorM()),
                        Map.entry("tgt_semi_minor", to.semiMinorM()),
                        Map.entry("dx", shift.tX),
                        Map.entry("dy", shift.tY),
                        Map.entry("dz", shift.tZ),
                        Map.entry("ex", shift.rX),
                        Map.entry("ey", shift.rY),
                        Map.entry("ez", shift.rZ),
                        Map.entry("ppm", shift.dS))
                .forEach((name, value) -> parameters.parameter(name).setValue(value.doubleValue()));
        return builder.create();
    }
}
