package io.adutora.formats.raster;

import io.adutora.engine.terrain.Georeference;
import io.adutora.engine.terrain.Grid;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.crs.Projection;
import org.locationtech.jts.geom.Envelope;

/** Where a raster lies: all that must be stored to put its cells back on the Earth. */
public record Placement(int columns, int rows, GeoTransform transform, Crs crs) {
    public Grid grid() {
        Projection projection = projection();
        return new Grid(columns, rows, new Georeference() {
            @Override
            public LonLat toLonLat(GridPoint point) {
                double column = point.x() + 0.5;
                double row = point.y() + 0.5;
                return projection.toLonLat(transform.x(column, row), transform.y(column, row));
            }

            @Override
            public GridPoint toGrid(LonLat position) {
                double[] xy = projection.fromLonLat(position);
                return new GridPoint(transform.column(xy[0], xy[1]) - 0.5, transform.row(xy[0], xy[1]) - 0.5);
            }
        });
    }

    Projection projection() {
        return crs.toWgs84(extent());
    }

    Envelope extent() {
        Envelope extent = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            int column = (corner & 1) * columns;
            int row = (corner >> 1) * rows;
            extent.expandToInclude(transform.x(column, row), transform.y(column, row));
        }
        return extent;
    }
}
