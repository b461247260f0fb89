package io.adutora.engine.terrain;

/** Converts between a grid and WGS 84. Where a projection is undefined, the answer holds NaN. */
public interface Georeference {
    LonLat toLonLat(GridPoint point);

    GridPoint toGrid(LonLat position);
}
