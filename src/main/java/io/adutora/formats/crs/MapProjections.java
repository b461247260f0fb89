package io.adutora.formats.crs;

import java.util.Set;
import javax.measure.IncommensurableException;
import org.apache.sis.parameter.Parameters;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.parameter.ParameterValueGroup;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.util.FactoryException;

/** Undoes a map projection, without changing the datum. */
final class MapProjections {
    /** GDAL and ArcGIS draw these on a sphere of the equator's radius. SIS's own reading is kilometres away. */
    private static final Set<String> SPHERICAL = Set.of("Equidistant Cylindrical", "Mollweide");

    private MapProjections() {}

    /** From x and y in {@code source} to the axes of {@code lonLat}, a geographic CRS on the same datum. */
    static MathTransform toLonLat(CoordinateReferenceSystem source, double unitSize, CoordinateReferenceSystem lonLat)
            throws FactoryException, NoninvertibleTransformException {
        if (!(source instanceof ProjectedCRS projected)) {
            return axisChange(source, lonLat);
        }
        var conversion = projected.getConversionFromBase();
        String method = conversion.getMethod().getName().getCode();
        if (SPHERICAL.contains(method)) {
            var builder = DefaultMathTransformFactory.provider().builder(method);
            ParameterValueGroup parameters = builder.parameters();
            Parameters.copy(conversion.getParameterValues(), parameters);
            double radiusM =
                    DatumOrEnsemble.getEllipsoid(projected).orElseThrow().getSemiMajorAxis();
            parameters.parameter("semi_major").setValue(radiusM);
            parameters.parameter("semi_minor").setValue(radiusM);
            return MathTransforms.concatenate(
                    MathTransforms.scale(unitSize, unitSize), builder.create().inverse());
        }
        return MathTransforms.concatenate(
                conversion.getMathTransform().inverse(), axisChange(projected.getBaseCRS(), lonLat));
    }

    private static MathTransform axisChange(CoordinateReferenceSystem from, CoordinateReferenceSystem to)
            throws FactoryException {
        try {
            return MathTransforms.linear(
                    CoordinateSystems.swapAndScaleAxes(from.getCoordinateSystem(), to.getCoordinateSystem()));
        } catch (IncommensurableException e) {
            throw new FactoryException(e);
        }
    }
}
