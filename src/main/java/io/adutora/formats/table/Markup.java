package io.adutora.formats.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The language of a file that starts with a tag, told from its first bytes in any encoding. */
enum Markup {
    NONE,
    HTML,
    SPREADSHEET_ML,
    FLAT_ODS,
    /** Also any other XML, which the KML reader refuses. */
    KML;

    private static final int BYTES_READ = 1 << 13;
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|\\z)");
    private static final Pattern FIRST_TAG = Pattern.compile("<(?:\\w++:)?(\\w++|(?i:!doctype\\s++html))");
    private static final Pattern HTML_TAG = Pattern.compile(
            "(?s)!doctype.*|html|head|body|meta|title|link|style|script|table|div|span|p|br|h\\d|b|font|center|form");

    static Markup of(Path file) throws IOException {
        String start;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            int first;
            do {
                first = in.read();
            } while (isPadding(first));
            if (first != '<') {
                return NONE;
            }
            start = "<" + new String(in.readNBytes(BYTES_READ), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
        Matcher tag = FIRST_TAG.matcher(COMMENT.matcher(start).replaceAll(""));
        String root = tag.find() ? tag.group(1) : "";
        if (root.equals("Workbook")) {
            return SPREADSHEET_ML;
        }
        if (root.equals("document") && start.contains("opendocument")) {
            return FLAT_ODS;
        }
        return HTML_TAG.matcher(root.toLowerCase(Locale.ROOT)).matches() ? HTML : KML;
    }

    /** White space, a byte-order mark, or the empty half of a letter in UTF-16. */
    private static boolean isPadding(int octet) {
        return Character.isWhitespace(octet) || "\0\357\273\277\376\377".indexOf(octet) >= 0;
    }
}
