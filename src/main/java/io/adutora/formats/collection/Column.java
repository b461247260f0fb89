package io.adutora.formats.collection;

import com.google.errorprone.annotations.Immutable;
import io.adutora.formats.Names;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a kind of collection gives a meaning to.
 *
 * @param aliases other headers for it, best first, separated by spaces
 */
@Immutable
record Column(String name, Type type, Need need, String aliases) {
    private static final int SHAPEFILE_NAME_BYTES = 10;
    private static final Pattern REAIS = Pattern.compile("^R\\$\\h*");
    private static final Pattern CENSUS = Pattern.compile("pop_\\d{4}");

    enum Need {
        REQUIRED,
        OPTIONAL,
        /**
         * Optional, and read only by the buildable model. Files have long held other things under such headers, so a cell
         * that cannot be read is kept as it came, for the job that needs it to refuse.
         */
        LENIENT
    }

    enum Type {
        TEXT,
        /** Text that puts rows together, so that Norte and norte must be one. */
        GROUP,
        YES_NO,
        /** One of {@link PipeUse}. */
        PIPE_USE,
        NUMBER,
        NOT_NEGATIVE,
        POSITIVE,
        /** Positive, and perhaps written with the sign of the real. */
        PRICE,
        /** A pipe's rating: positive, in metres of water. */
        PRESSURE,
        /** A count of people: not negative, and 8.920 is more likely thousands than decimals. */
        PEOPLE,
        /** An angle, so -38.920 is surely decimals. */
        LONGITUDE,
        LATITUDE;

        boolean isNumber() {
            return this != TEXT && this != GROUP && this != YES_NO && this != PIPE_USE;
        }

        boolean isPositive() {
            return this == POSITIVE || this == PRICE || this == PRESSURE;
        }

        boolean isAngle() {
            return this == LONGITUDE || this == LATITUDE;
        }
    }

    static Column of(String name, Type type, String... aliases) {
        return new Column(name, type, Need.OPTIONAL, String.join(" ", aliases));
    }

    Column asRequired() {
        return new Column(name, type, Need.REQUIRED, aliases);
    }

    Column asLenient() {
        return new Column(name, type, Need.LENIENT, aliases);
    }

    boolean required() {
        return need == Need.REQUIRED;
    }

    boolean isLenient() {
        return need == Need.LENIENT;
    }

    static Column census(int year) {
        return of("pop_" + year, Type.PEOPLE);
    }

    static boolean isCensus(String name) {
        return name.startsWith("pop_") && CENSUS.matcher(name).matches();
    }

    Unit.Dimension dimension() {
        return switch (type) {
            case PRICE -> Unit.Dimension.NONE;
            case PRESSURE -> Unit.Dimension.PRESSURE;
            case PEOPLE -> Unit.Dimension.PEOPLE;
            case LONGITUDE -> Unit.Dimension.LONGITUDE;
            case LATITUDE -> Unit.Dimension.LATITUDE;
            default ->
                name.endsWith("_lps")
                        ? Unit.Dimension.FLOW
                        : name.endsWith("_m") || name.endsWith("_mm") ? Unit.Dimension.LENGTH : Unit.Dimension.NONE;
        };
    }

    /** The name without its unit, to which a parameter may add another: demand, for demand_m3h. */
    String stem() {
        return type == Type.PRICE ? name : name.replaceFirst("_(lps|m|mm)$", "");
    }

    /** What a figure in the unit is multiplied by, to be in the column's own. */
    double factorFrom(Unit unit) {
        return name.endsWith("_mm") ? 1000 * unit.factor() : unit.factor();
    }

    FigureText figureIn(String cell) {
        return FigureText.of(type == Type.PRICE ? REAIS.matcher(cell).replaceFirst("") : cell);
    }

    boolean isPosition() {
        return type.isAngle() || name.equals("x") || name.equals("y");
    }

    /** Folded, with its own name first. */
    List<String> spellings() {
        return Arrays.stream((name + " " + aliases).split(" ", 0))
                .map(Names::fold)
                .toList();
    }

    /** What a Shapefile's ten bytes leave of its longer spellings, in UTF-8 or in a code page; folded. */
    List<String> cutSpellings() {
        return Arrays.stream((name + " " + aliases).split(" ", 0))
                .flatMap(spelling -> Stream.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)
                        .filter(charset -> spelling.getBytes(charset).length > SHAPEFILE_NAME_BYTES)
                        .map(charset -> new String(spelling.getBytes(charset), 0, SHAPEFILE_NAME_BYTES, charset)))
                .map(Names::fold)
                .toList();
    }
}
