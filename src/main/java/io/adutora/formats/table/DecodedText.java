package io.adutora.formats.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A file's text, and the name of the encoding that it was in. */
record DecodedText(String text, String encoding) {
    static DecodedText of(byte[] bytes) {
        Charset wide = utf16(bytes);
        if (wide != null) {
            return new DecodedText(withoutMark(new String(bytes, wide)), wide.name());
        }
        try {
            return new DecodedText(
                    withoutMark(StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()),
                    "UTF-8");
        } catch (CharacterCodingException notUtf8) {
            // What Excel writes in Portuguese, Spanish and English.
            return new DecodedText(new String(bytes, Charset.forName("windows-1252")), "Windows-1252");
        }
    }

    /** By its byte-order mark, or by the zero in every other byte of Latin text. */
    private static @Nullable Charset utf16(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0);
        return bigEndian ? StandardCharsets.UTF_16BE : null;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
