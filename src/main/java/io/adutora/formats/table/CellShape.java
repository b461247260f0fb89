package io.adutora.formats.table;

import org.locationtech.jts.geom.Geometry;

/**
 * A geometry that was written in a cell.
 *
 * @param srid the EPSG code that it names, or 0 or less if it names none
 */
record CellShape(Geometry geometry, int srid) {}
