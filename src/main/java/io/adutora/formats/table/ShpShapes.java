package io.adutora.formats.table;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The shapes of a .shp file, in order, after ESRI's Shapefile Technical Description (1998). Heights and measures are dropped. */
final class ShpShapes {
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final int VERTEX_BYTES = 16;
    /** Types with heights add 10 to these, and types with measures 20. */
    private static final int POINT = 1;

    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;

    private final DataInputStream in;
    private final Tally tally;
    private long bytesLeft;

    ShpShapes(InputStream file, Tally tally) throws IOException {
        this.in = new DataInputStream(new BufferedInputStream(file));
        this.tally = tally;
        ByteBuffer header = read(HEADER_BYTES);
        if (header.getInt(0) != 9994) {
            throw ShapefileTable.damaged("its .shp has no header");
        }
        bytesLeft = 2L * header.getInt(24) - HEADER_BYTES;
    }

    boolean hasMore() {
        return bytesLeft > 0;
    }

    /** Reads the next record, and gives what builds its shape. */
    Supplier<@Nullable Geometry> next() throws IOException {
        long length = 2L * read(8).getInt(4);
        bytesLeft -= 8 + length;
        if (length < 4 || length > Integer.MAX_VALUE || bytesLeft < 0) {
            throw ShapefileTable.damaged("a shape runs past the end of its .shp");
        }
        ByteBuffer record = read((int) length).order(ByteOrder.LITTLE_ENDIAN);
        return () -> {
            try {
                return shape(record);
            } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException("The shape has fewer vertices than it claims", e);
            }
        };
    }

    private @Nullable Geometry shape(ByteBuffer record) {
        int type = record.getInt();
        if (type == 0) {
            return null;
        }
        int flatType = type < MULTIPATCH ? type % 10 : type;
        if (flatType == POINT) {
            return Shapes.FACTORY.createPoint(vertices(record, 1).get(0));
        }
        record.get(new byte[BOX_BYTES]);
        return Shapes.whole(
                switch (flatType) {
                    case MULTIPOINT ->
                        vertices(record, record.getInt()).stream()
                                .map(Shapes.FACTORY::createPoint)
                                .toList();
                    case LINE -> parts(record).stream().map(Shapes::line).toList();
                    case POLYGON ->
                        polygons(parts(record).stream().map(Shapes::ring).toList());
                    default ->
                        throw new IllegalArgumentException(
                                "A geometry is a point, a line or a polygon, not of type " + type);
                });
    }

    private List<List<Coordinate>> parts(ByteBuffer record) {
        int partCount = record.getInt();
        int vertexCount = record.getInt();
        if (partCount < 0 || partCount > vertexCount || partCount > record.remaining() / VERTEX_BYTES) {
            throw new BufferUnderflowException();
        }
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, i -> i < partCount ? record.getInt() : vertexCount);
        List<Coordinate> vertices = vertices(record, vertexCount);
        return IntStream.range(0, partCount)
                .mapToObj(i -> vertices.subList(starts[i], starts[i + 1]))
                .toList();
    }

    private List<Coordinate> vertices(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / VERTEX_BYTES) {
            throw new BufferUnderflowException();
        }
        tally.addVertices(count);
        return IntStream.range(0, count)
                .mapToObj(unused -> Shapes.vertex(record.getDouble(), record.getDouble()))
                .toList();
    }

    /** A ring directly inside a shell is its hole. The winding that should say so is often wrong. */
    private static List<Polygon> polygons(List<LinearRing> rings) {
        List<Ring> largestFirst = rings.stream()
                .filter(ring -> !ring.isEmpty())
                .map(Ring::new)
                .sorted(Comparator.comparingDouble(ring -> -ring.area))
                .toList();
        STRtree index = new STRtree();
        largestFirst.forEach(ring -> index.insert(ring.line.getEnvelopeInternal(), ring));
        for (Ring ring : largestFirst) {
            List<Ring> near = new ArrayList<>();
            index.query(new Envelope(ring.line.getCoordinate()), found -> near.add((Ring) found));
            near.stream()
                    .filter(other -> other.area > ring.area)
                    .sorted(Comparator.comparingDouble(other -> other.area))
                    .filter(other -> other.holds(ring))
                    .findFirst()
                    .filter(around -> !around.isHole)
                    .ifPresent(shell -> {
                        ring.isHole = true;
                        shell.withHoles.add(ring.line);
                    });
        }
        return largestFirst.stream()
                .filter(ring -> !ring.isHole)
                .map(ring -> Shapes.polygon(ring.withHoles))
                .toList();
    }

    private ByteBuffer read(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes);
    }

    private static final class Ring {
        final LinearRing line;
        final double area;
        final List<LinearRing> withHoles = new ArrayList<>();
        private final IndexedPointInAreaLocator inside;
        boolean isHole;

        Ring(LinearRing line) {
            Polygon filled = Shapes.polygon(List.of(line));
            this.line = line;
            area = filled.getArea();
            inside = new IndexedPointInAreaLocator(filled);
            withHoles.add(line);
        }

        /** Rings that overlap are not nested, and are left for the check of validity to report. */
        boolean holds(Ring other) {
            return Arrays.stream(other.line.getCoordinates())
                    .allMatch(vertex -> inside.locate(vertex) != Location.EXTERIOR);
        }
    }
}
