package io.adutora.formats.table;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A GeoPackage geometry: a header, then well-known binary. Unlike JTS's reader, this counts vertices before it keeps them,
 * and allows no nesting beyond the parts of a multi-geometry.
 */
final class GeoPackageShapes {
    private static final int EMPTY_FLAG = 0x10;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int COLLECTION = 7;

    private final ByteBuffer bytes;
    private final Tally tally;
    private final List<Geometry> parts = new ArrayList<>();
    private int extraOrdinates;

    private GeoPackageShapes(byte[] blob, Tally tally) {
        this.bytes = ByteBuffer.wrap(blob);
        this.tally = tally;
    }

    /** Null if it is flagged as empty. Throws {@link IllegalArgumentException} if it is malformed. */
    static @Nullable Geometry read(byte[] blob, Tally tally) {
        if (blob.length < 8 || blob[0] != 'G' || blob[1] != 'P') {
            throw new IllegalArgumentException("The geometry is not in GeoPackage's form");
        }
        if ((blob[3] & EMPTY_FLAG) != 0) {
            return null;
        }
        GeoPackageShapes reader = new GeoPackageShapes(blob, tally);
        try {
            reader.bytes.get(new byte[8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7]]);
            reader.addParts(true);
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("The geometry has fewer vertices than it claims", e);
        }
        return Shapes.whole(reader.parts);
    }

    private void addParts(boolean isOutermost) {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = bytes.getInt();
        // The thousands say whether there are heights (1), measures (2) or both (3).
        int type = code >= 0 && code < 4000 ? code % 1000 : 0;
        extraOrdinates = Integer.bitCount(code / 1000);
        if (type == POINT) {
            parts.add(Shapes.FACTORY.createPoint(vertex()));
        } else if (type == LINE) {
            parts.add(Shapes.line(counted(this::vertex)));
        } else if (type == POLYGON) {
            parts.add(Shapes.polygon(counted(() -> Shapes.ring(counted(this::vertex)))));
        } else if (type > POLYGON && type <= COLLECTION && isOutermost) {
            for (int left = bytes.getInt(); left > 0; left--) {
                addParts(false);
            }
        } else {
            throw new IllegalArgumentException(
                    "A geometry is a point, a line or a polygon, not a curve or a surface. Convert those with ogr2ogr -nlt CONVERT_TO_LINEAR");
        }
    }

    private <T> List<T> counted(Supplier<T> reader) {
        tally.addValue();
        List<T> all = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            all.add(reader.get());
        }
        return all;
    }

    private Coordinate vertex() {
        tally.addVertices(1);
        Coordinate vertex = Shapes.vertex(bytes.getDouble(), bytes.getDouble());
        for (int i = 0; i < extraOrdinates; i++) {
            bytes.getDouble();
        }
        return vertex;
    }
}
