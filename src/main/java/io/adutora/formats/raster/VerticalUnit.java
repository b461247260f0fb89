package io.adutora.formats.raster;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Names;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The unit of the heights in a file. */
public enum VerticalUnit {
    METRE(1, "m", "metre", "metres", "meter", "meters", "metro", "metros"),
    FOOT(0.3048, "ft", "foot", "feet"),
    US_SURVEY_FOOT(1200.0 / 3937, "us-ft", "ftUS", "US survey foot", "US survey feet", "Foot_US"),
    DECIMETRE(0.1, "dm", "decimetre", "decimeter"),
    CENTIMETRE(0.01, "cm", "centimetre", "centimeter"),
    MILLIMETRE(0.001, "mm", "millimetre", "millimeter");

    final double metres;
    private final String spellings;

    VerticalUnit(double metres, String... spellings) {
        this.metres = metres;
        this.spellings = Arrays.stream(spellings).map(Names::fold).collect(Collectors.joining(" ", " ", " "));
    }

    public static VerticalUnit parse(String name) {
        return named(name)
                .orElseThrow(() -> new BadInputException(
                        "verticalUnit", "'" + name + "' is not a unit of height. Give m, ft, us-ft, dm, cm or mm."));
    }

    static Optional<VerticalUnit> named(String name) {
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(" " + Names.fold(name) + " "))
                .findFirst();
    }
}
