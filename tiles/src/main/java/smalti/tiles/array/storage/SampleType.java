package smalti.tiles.array.storage;

import java.nio.ByteBuffer;

/** How one number is stored. */
public enum SampleType {
    BOOL("b1"),
    INT8("i1"),
    UINT8("u1"),
    INT16("i2"),
    UINT16("u2"),
    INT32("i4"),
    UINT32("u4"),
    INT64("i8"),
    UINT64("u8"),
    /** FITS's unsigned 64 bits: a signed number plus 2^63, which must be added before rounding to a double. */
    SHIFTED_INT64("s8"),
    FLOAT16("f2"),
    FLOAT32("f4"),
    FLOAT64("f8");

    private final String code;
    private final int bytes;

    SampleType(String code) {
        this.code = code;
        this.bytes = code.charAt(1) - '0';
    }

    /** NumPy's short name, such as {@code i2}. */
    public String code() {
        return code;
    }

    public int bytes() {
        return bytes;
    }

    public boolean isFloat() {
        return code.charAt(0) == 'f';
    }

    /** The smallest of int16, float32 and float64 that holds every decoded value exactly. */
    public SampleType container() {
        return switch (this) {
            case BOOL, INT8, UINT8, INT16 -> INT16;
            case UINT16, FLOAT16, FLOAT32 -> FLOAT32;
            case INT32, UINT32, INT64, UINT64, SHIFTED_INT64, FLOAT64 -> FLOAT64;
        };
    }

    /** Decodes {@code count} numbers from byte {@code at} on, in the buffer's byte order. */
    void decode(ByteBuffer from, int at, double[] to, int count) {
        switch (this) {
            case INT16 -> decodeShorts(from, at, to, count);
            case FLOAT32 -> decodeFloats(from, at, to, count);
            default -> {
                for (int i = 0; i < count; i++) {
                    to[i] = valueAt(from, at + i * bytes);
                }
            }
        }
    }

    private double valueAt(ByteBuffer from, int at) {
        return switch (this) {
            case BOOL -> from.get(at) == 0 ? 0 : 1;
            case INT8 -> from.get(at);
            case UINT8 -> Byte.toUnsignedInt(from.get(at));
            case INT16 -> from.getShort(at);
            case UINT16 -> Short.toUnsignedInt(from.getShort(at));
            case INT32 -> from.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case INT64 -> (double) from.getLong(at);
            case UINT64 -> unsigned(from.getLong(at));
            case SHIFTED_INT64 -> unsigned(from.getLong(at) ^ Long.MIN_VALUE);
            case FLOAT16 -> half(from.getShort(at));
            case FLOAT32 -> from.getFloat(at);
            case FLOAT64 -> from.getDouble(at);
        };
    }

    private static void decodeShorts(ByteBuffer from, int at, double[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from.getShort(at + 2 * i);
        }
    }

    private static void decodeFloats(ByteBuffer from, int at, double[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = from.getFloat(at + 4 * i);
        }
    }

    /** Keeps the lowest bit while halving, so that the value is rounded once. */
    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double magnitude = switch (exponent) {
            case 0 -> fraction * 0x1p-24;
            case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> (1024 + fraction) * 0x1p-25 * (1 << exponent);
        };
        return bits < 0 ? -magnitude : magnitude;
    }
}
