package io.adutora.formats.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Excel stores dates and times as numbers of days, which only a cell's format tells from figures. */
final class NumberFormats {
    private static final int MOST_STYLES = 1 << 20;
    private static final int LONGEST_CODE = 255;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|am/pm|(?<=s)[.,]0++");

    private enum Shown {
        FIGURE,
        DATE,
        TIME
    }

    private final Map<Integer, Shown> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean countsFrom1904;

    void countFrom1904(boolean isSo) {
        countsFrom1904 = isSo;
    }

    void addFormat(int id, String code) {
        checkRoom();
        String symbols = LITERALS.matcher(
                        code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT))
                .replaceAll("")
                .split(";", -1)[0];
        boolean isFigure = has(symbols, "0#?") || !has(symbols, "ymdhs");
        formats.put(id, isFigure ? Shown.FIGURE : has(symbols, "yd") || !has(symbols, "hs") ? Shown.DATE : Shown.TIME);
    }

    /** Styles are numbered in the order that they are added. */
    void addStyle(int formatId) {
        checkRoom();
        formatOfStyle.add(formatId);
    }

    /** A number, or a date or a time as ISO 8601 text. */
    Object cell(double value, int style) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        int id = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return switch (formats.getOrDefault(id, builtIn(id))) {
            case FIGURE -> Rows.number(value);
            case TIME ->
                Duration.ofMillis(Math.round(value * DateUtil.DAY_MILLISECONDS)).toString();
            case DATE ->
                value < 0 || value > 3e6 ? "#DATE!" : date(DateUtil.getLocalDateTime(value, countsFrom1904, true));
        };
    }

    /** For the formats that store a date as text. */
    static String date(String iso) {
        return iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
    }

    private static String date(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }

    /** The formats that a file uses without defining them, with the East Asian dates. */
    private static Shown builtIn(int id) {
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return Shown.TIME;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.FIGURE;
    }

    private static boolean has(String symbols, String anyOf) {
        return anyOf.chars().anyMatch(symbol -> symbols.indexOf(symbol) >= 0);
    }

    private void checkRoom() {
        if (formats.size() + formatOfStyle.size() > MOST_STYLES) {
            throw Workbook.damaged();
        }
    }
}
