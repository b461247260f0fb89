package io.adutora.formats.raster;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The sample types of LERC. */
enum LercType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    LercType(int bytes) {
        this.bytes = bytes;
    }

    static LercType ofCode(int code) throws IOException {
        return pick(code, values());
    }

    boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }

    /** A block's offset is stored in a narrower type where it fits one. */
    LercType narrowed(int steps) throws IOException {
        return switch (this) {
            case INT8, UINT8 -> this;
            case INT16 -> pick(steps, INT16, UINT8, INT8);
            case UINT16 -> pick(steps, UINT16, UINT8);
            case INT32 -> pick(steps, INT32, UINT16, INT16, UINT8);
            case UINT32 -> pick(steps, UINT32, UINT16, UINT8);
            case FLOAT32 -> pick(steps, FLOAT32, INT16, UINT8);
            case FLOAT64 -> pick(steps, FLOAT64, FLOAT32, INT32, INT16);
        };
    }

    double read(ByteBuffer in) {
        return switch (this) {
            case INT8 -> in.get();
            case UINT8 -> in.get() & 0xFF;
            case INT16 -> in.getShort();
            case UINT16 -> in.getShort() & 0xFFFF;
            case INT32 -> in.getInt();
            case UINT32 -> Integer.toUnsignedLong(in.getInt());
            case FLOAT32 -> in.getFloat();
            case FLOAT64 -> in.getDouble();
        };
    }

    void write(ByteBuffer samples, int index, double value) {
        switch (this) {
            case INT8, UINT8 -> samples.put(index, (byte) (long) value);
            case INT16, UINT16 -> samples.putShort(index * bytes, (short) (long) value);
            case INT32, UINT32 -> samples.putInt(index * bytes, (int) (long) value);
            case FLOAT32 -> samples.putFloat(index * bytes, (float) value);
            case FLOAT64 -> samples.putDouble(index * bytes, value);
        }
    }

    private static LercType pick(int index, LercType... types) throws IOException {
        if (index < 0 || index >= types.length) {
            throw new IOException("Undefined LERC type");
        }
        return types[index];
    }
}
