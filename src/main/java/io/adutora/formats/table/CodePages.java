package io.adutora.formats.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The encodings that a Shapefile names, in its .cpg or by the language driver byte of its .dbf. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private CodePages() {}

    /** Empty if the name is not known. */
    static Optional<Charset> named(String cpg) {
        String line = cpg.lines().findFirst().orElse("").strip();
        String bare = line.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
        if (bare.matches("LDID\\d{1,3}")) {
            return ofLanguageDriver(Integer.parseInt(bare.substring("LDID".length())));
        }
        String usual = bare.replaceFirst("^(ANSI|OEM|WINDOWS|WIN|CODEPAGE|CP|IBM|DOS|MS)+(?=\\d)", "")
                .replaceFirst("^(65001|UTF8.*)$", "UTF-8")
                .replaceFirst("^28605$", "885915")
                .replaceFirst("^(?:ISO)?(?:8859|2859)(\\d{1,2})$", "ISO-8859-$1")
                .replaceFirst("^(?:ISO)?LATIN(\\d)$", "latin$1")
                .replaceFirst("^(SYSTEM|ANSI)$", "1252")
                .replaceFirst("^(10000|MACINTOSH|MACROMAN)$", "x-MacRoman");
        return Stream.of("windows-" + usual, "cp" + usual, usual, line)
                .flatMap(name -> charset(name).stream())
                .filter(CodePages::extendsAscii)
                .findFirst();
    }

    /** Empty for 0, which names none, and for a byte that is not known. */
    static Optional<Charset> ofLanguageDriver(int id) {
        return charset(
                switch (id) {
                    case 0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B -> "IBM437";
                    case 0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37 -> "IBM850";
                    case 0x03, 0x57, 0x58, 0x59 -> WESTERN.name();
                    case 0x04 -> "x-MacRoman";
                    case 0x08, 0x17, 0x66 -> "IBM865";
                    case 0x13, 0x7B -> "windows-31j";
                    case 0x1C, 0x6C -> "IBM863";
                    case 0x1F, 0x22, 0x23, 0x40, 0x64, 0x87 -> "IBM852";
                    case 0x24 -> "IBM860";
                    case 0x26, 0x65 -> "IBM866";
                    case 0x4D, 0x7A -> "GBK";
                    case 0x4E, 0x79 -> "x-windows-949";
                    case 0x4F, 0x78 -> "x-windows-950";
                    case 0x50, 0x7C -> "x-windows-874";
                    case 0x67 -> "IBM861";
                    case 0x6A, 0x86 -> "x-IBM737";
                    case 0x6B, 0x88 -> "IBM857";
                    case 0x7D -> "windows-1255";
                    case 0x7E -> "windows-1256";
                    case 0x96 -> "x-MacCyrillic";
                    case 0x97 -> "x-MacCentralEurope";
                    case 0xC8 -> "windows-1250";
                    case 0xC9 -> "windows-1251";
                    case 0xCA -> "windows-1254";
                    case 0xCB -> "windows-1253";
                    case 0xCC -> "windows-1257";
                    default -> "";
                });
    }

    /** A table's numbers are ASCII, so it cannot be in UTF-16 whatever its .cpg says. */
    private static boolean extendsAscii(Charset charset) {
        return new String("a1".getBytes(StandardCharsets.US_ASCII), charset).equals("a1");
    }

    private static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
