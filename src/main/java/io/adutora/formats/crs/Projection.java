package io.adutora.formats.crs;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.locationtech.jts.geom.Envelope;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Converts between one CRS and WGS 84, about one place. Safe to share between threads. */
public final class Projection {
    private static final double FAR_FROM_HOME_DEGREES = 4;

    private final MathTransform toWgs84;
    private final MathTransform fromWgs84;
    private final boolean inDegrees;
    private final double centreX;
    private final List<String> warnings = new ArrayList<>();

    Projection(Crs crs, CoordinateReferenceSystem source, Envelope extent) {
        centreX = extent.centre().x;
        inDegrees = crs.isGeographic() && Math.abs(Math.toDegrees(crs.unitSize()) - 1) < 1e-9;
        try {
            CoordinateReferenceSystem base =
                    normalised(source instanceof ProjectedCRS projected ? projected.getBaseCRS() : source);
            MathTransform toBase = MapProjections.toLonLat(source, crs.unitSize(), base);
            // Roughly, with no datum shift: enough to choose one.
            LonLat centre = position(apply(toBase, centreX, extent.centre().y));
            if (!(Math.abs(centre.lat()) <= 90 && Double.isFinite(centre.lon()))) {
                throw new BadInputException(
                        "crs",
                        "The coordinates (x " + Words.number(centreX, 2) + ", y " + Words.number(extent.centre().y, 2)
                                + ") are not on the Earth in " + crs.label()
                                + ". Give the CRS that the file is really in.");
            }
            Integer esriDatum = EsriWkt.geographicCode(crs.definition());
            CoordinateReferenceSystem datum = esriDatum == null ? base : normalised(CRS.forCode("EPSG:" + esriDatum));
            DatumShift shift = DatumShift.best((GeographicCRS) datum, centre);
            toWgs84 = MathTransforms.concatenate(toBase, shift.transform());
            fromWgs84 = toWgs84.inverse();
            if (shift.isMissing()) {
                warnings.add(
                        "No shift to WGS 84 is known for the datum of '" + crs.label() + "' here, so positions may be"
                                + " off by up to a few hundred metres. If the CRS has an EPSG code, give it as crs.");
            }
            warnIfFarFromHome(crs, source, toLonLat(centreX, extent.centre().y).around(0));
        } catch (FactoryException | TransformException e) {
            throw new BadInputException(
                    "crs",
                    crs.label() + " cannot be converted to WGS 84 (" + e.getMessage()
                            + "). Reproject the file, for example" + " with gdalwarp -t_srs EPSG:4326.");
        }
    }

    /** NaN where the projection is undefined. */
    public LonLat toLonLat(double x, double y) {
        return position(apply(toWgs84, x, y));
    }

    /** The x and y of a position; NaN where the projection is undefined. */
    public double[] fromLonLat(LonLat position) {
        double[] xy = apply(fromWgs84, position.around(0).lon(), position.lat());
        if (inDegrees) {
            // Grids may run from 0 to 360, or across the antimeridian.
            xy[0] = position(xy).around(centreX).lon();
        }
        return xy;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void warnIfFarFromHome(Crs crs, CoordinateReferenceSystem source, LonLat centre) {
        GeographicBoundingBox home = CRS.getGeographicBoundingBox(source);
        if (home == null) {
            return;
        }
        double west = home.getWestBoundLongitude();
        double east = home.getEastBoundLongitude() + (home.getEastBoundLongitude() < west ? 360 : 0);
        Envelope area = new Envelope(west, east, home.getSouthBoundLatitude(), home.getNorthBoundLatitude());
        area.expandBy(FAR_FROM_HOME_DEGREES);
        if (!area.contains(centre.around((west + east) / 2).lon(), centre.lat())) {
            warnings.add("In " + crs.label() + " the data lies at " + centre
                    + ", far from where that CRS is used. Check the CRS.");
        }
    }

    private static CoordinateReferenceSystem normalised(CoordinateReferenceSystem geographic) {
        return AbstractCRS.castOrCopy(geographic).forConvention(AxesConvention.NORMALIZED);
    }

    private static LonLat position(double[] lonLat) {
        return new LonLat(lonLat[0], lonLat[1]);
    }

    private static double[] apply(MathTransform transform, double x, double y) {
        double[] point = {x, y};
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException undefinedHere) {
            Arrays.fill(point, Double.NaN);
        }
        return point;
    }
}
