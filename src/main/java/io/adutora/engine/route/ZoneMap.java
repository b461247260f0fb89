package io.adutora.engine.route;

import io.adutora.engine.terrain.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What zones do to short moves on the grid. Moves are tested against the zones' own outlines and not against a raster
 * of them, so a zone thinner than a cell still stops a path and is charged for its true width.
 */
final class ZoneMap {
    private static final int BLOCK_SHIFT = 4;
    private static final int BLOCK_SIDE = 1 << BLOCK_SHIFT;
    /** A move starts in its block and is at most a cell's diagonal long. */
    private static final double BLOCK_MARGIN_CELLS = 2;

    private final STRtree edges = new STRtree();
    private final STRtree areas = new STRtree();
    private final int blocksAcross;
    private final @Nullable ZoneBlock[] blocks;
    private final Map<Double, ZoneBlock> uniformBlocks = new HashMap<>();
    private final double leastFactor;
    private final boolean changesPrices;
    private long bytes;

    ZoneMap(Grid grid, ZoneShapes shapes) {
        blocksAcross = (grid.columns() >> BLOCK_SHIFT) + 1;
        blocks = new ZoneBlock[blocksAcross * ((grid.rows() >> BLOCK_SHIFT) + 1)];
        double least = 1;
        boolean priced = !shapes.crossings.isEmpty();
        for (ZoneShapes.Area area : shapes.areas) {
            if (!area.shape().isEmpty()) {
                IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area.shape());
                areas.insert(area.shape().getEnvelopeInternal(), new ZoneBlock.Area(area.id(), locator, area.factor()));
                addEdges(area.shape(), 0);
                least = Math.min(least, area.factor());
                priced |= Double.isFinite(area.factor());
            }
        }
        shapes.crossings.forEach(crossing -> addEdges(crossing.lines(), crossing.cost()));
        leastFactor = least;
        changesPrices = priced;
    }

    double leastFactor() {
        return leastFactor;
    }

    /** Whether cost and length can part ways. */
    boolean changesPrices() {
        return changesPrices;
    }

    long bytes() {
        return bytes;
    }

    void release() {
        Arrays.fill(blocks, null);
        bytes = 0;
    }

    /** The zones about a cell of the grid. */
    ZoneBlock blockAt(int column, int row) {
        int index = (row >> BLOCK_SHIFT) * blocksAcross + (column >> BLOCK_SHIFT);
        ZoneBlock block = blocks[index];
        if (block == null) {
            block = survey(column & -BLOCK_SIDE, row & -BLOCK_SIDE);
            blocks[index] = block;
        }
        return block;
    }

    @SuppressWarnings("unchecked")
    private ZoneBlock survey(int left, int top) {
        Envelope reach = new Envelope(left, left + BLOCK_SIDE - 1, top, top + BLOCK_SIDE - 1);
        reach.expandBy(BLOCK_MARGIN_CELLS);
        List<ZoneBlock.Edge> near = ((List<ZoneBlock.Edge>) edges.query(reach))
                .stream().filter(edge -> edge.meets(reach)).toList();
        List<ZoneBlock.Area> nearAreas = areas.query(reach);
        if (near.isEmpty()) {
            return uniformBlocks.computeIfAbsent(ZoneBlock.factorAt(nearAreas, left, top), ZoneBlock::uniform);
        }
        ZoneBlock block = ZoneBlock.mixed(BLOCK_SIDE, near, nearAreas);
        bytes += block.bytes();
        return block;
    }

    private void addEdges(Geometry shape, double crossingCost) {
        for (Object line : LinearComponentExtracter.getLines(shape)) {
            Coordinate[] vertices = ((LineString) line).getCoordinates();
            for (int i = 1; i < vertices.length; i++) {
                edges.insert(
                        new Envelope(vertices[i - 1], vertices[i]),
                        new ZoneBlock.Edge(vertices[i - 1], vertices[i], crossingCost));
            }
        }
    }
}
