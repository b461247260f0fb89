package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's text, and the name of the encoding that it was in. */
record DecodedText(String text, String encoding) {
    private static final String GUESSED = "Windows-1252";
    private static final char UNREADABLE = '\uFFFD';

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
            refuseDamagedUtf8(new String(bytes, StandardCharsets.UTF_8));
            // What Excel writes in Portuguese, Spanish and English.
            return new DecodedText(new String(bytes, Charset.forName("windows-1252")), GUESSED);
        }
    }

    List<String> warnings() {
        return encoding.equals(GUESSED)
                ? List.of("The file is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.")
                : List.of();
    }

    /** Other encodings seldom form UTF-8 letters by chance, and a fallback would garble every one of them. */
    private static void refuseDamagedUtf8(String text) {
        long unreadable = text.chars().filter(letter -> letter == UNREADABLE).count();
        if (text.chars().filter(letter -> letter > 127 && letter != UNREADABLE).count() >= unreadable) {
            int line = (int)
                    text.substring(0, text.indexOf(UNREADABLE) + 1).lines().count();
            throw new BadInputException(List.of(new Fault(
                    null,
                    line,
                    "The file is UTF-8, but this line holds a byte that is not."
                            + " Retype it, or save the file again as UTF-8.")));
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
