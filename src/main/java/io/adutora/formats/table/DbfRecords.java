package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a dBASE table, in order. */
final class DbfRecords {
    private static final int BLOCK_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final byte END_OF_FIELDS = 0x0D;
    /** The code pages of Western Europe and the Americas, by the header's language byte. */
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            0x01,
            "IBM437",
            0x02,
            "IBM850",
            0x24,
            "IBM860",
            0x37,
            "IBM850",
            0x03,
            "windows-1252",
            0x57,
            "windows-1252",
            0x58,
            "windows-1252",
            0x59,
            "windows-1252");

    private record Field(String name, char type, int start, int length) {}

    final int count;
    private final DataInputStream in;
    private final List<Field> fields = new ArrayList<>();
    private final byte[] record;
    private final @Nullable Charset declared;
    private final @Nullable String hinted;
    private boolean isUtf8 = true;

    /** {@code cpg} is the text of the file that names the encoding, if there is one. */
    DbfRecords(InputStream file, @Nullable String cpg) throws IOException {
        in = new DataInputStream(new BufferedInputStream(file));
        ByteBuffer header = ByteBuffer.wrap(read(BLOCK_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        count = header.getInt(4);
        record = new byte[header.getChar(10)];
        declared = cpg == null ? null : charset(cpg);
        hinted = CODE_PAGES.get(header.get(29) & 0xFF);
        byte[] descriptors = read(Math.max(0, header.getChar(8) - BLOCK_BYTES));
        int start = 1;
        for (int at = 0;
                at + BLOCK_BYTES <= descriptors.length && descriptors[at] != END_OF_FIELDS;
                at += BLOCK_BYTES) {
            int length = descriptors[at + 16] & 0xFF;
            fields.add(
                    new Field(text(descriptors, at, NAME_BYTES), (char) descriptors[at + NAME_BYTES], start, length));
            start += length;
        }
        if (count < 0 || start > record.length) {
            throw ShapefileTable.damaged("the header of its .dbf does not add up");
        }
    }

    List<String> columns() {
        return fields.stream().map(Field::name).toList();
    }

    /** Null for a row that is marked as deleted. */
    @Nullable
    Map<String, @Nullable Object> next() throws IOException {
        in.readFully(record);
        if (record[0] == '*') {
            return null;
        }
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        fields.forEach(field -> cells.put(field.name, value(field.type, text(record, field.start, field.length))));
        return cells;
    }

    String encoding() {
        return declared != null
                ? declared.name()
                : isUtf8 ? "UTF-8" : fallback().name();
    }

    List<String> warnings() {
        return isUtf8 || hinted != null
                ? List.of()
                : List.of(
                        "The Shapefile names no encoding, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
    }

    private static @Nullable Object value(char type, String text) {
        if (type == 'L') {
            return text.matches("[TtYyFfNn]") ? text.matches("[TtYy]") : null;
        }
        if (type != 'N' && type != 'F') {
            return text;
        }
        if (text.matches("[+-]?\\d{1,18}")) {
            return Long.parseLong(text);
        }
        // Asterisks are how dBASE writes no value.
        return Rows.PLAIN_NUMBER.matcher(text).matches()
                ? Rows.number(Double.parseDouble(text))
                : text.matches("\\**") ? null : text;
    }

    private String text(byte[] bytes, int start, int mostBytes) {
        int length = 0;
        while (length < mostBytes && bytes[start + length] != 0) {
            length++;
        }
        String text =
                Rows.clean(new String(bytes, start, length, declared != null ? declared : StandardCharsets.UTF_8));
        if (declared == null && text.indexOf('\uFFFD') >= 0) {
            isUtf8 = false;
            return Rows.clean(new String(bytes, start, length, fallback()));
        }
        // A field's width can cut its last letter in half.
        return text.endsWith("\uFFFD") ? text.substring(0, text.length() - 1) : text;
    }

    private Charset fallback() {
        return Charset.forName(hinted != null ? hinted : "windows-1252");
    }

    private static Charset charset(String cpg) {
        String name = cpg.replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("^65001$", "UTF-8")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1")
                .replaceFirst("^\\d+$", "cp$0")
                .replaceFirst("(?i)^system$", "windows-1252");
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "The .cpg file names an encoding that is not known. Save the Shapefile as UTF-8.");
        }
    }

    private byte[] read(int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }
}
