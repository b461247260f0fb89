package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Messages;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit that a header may name.
 *
 * @param symbol a string, or a message if it has words
 * @param factor to litres a second, metres, metres of water or people; for an angle, -1 if its hemisphere is south or west
 */
record Unit(Dimension dimension, Object symbol, double factor) {
    enum Dimension {
        FLOW,
        LENGTH,
        PRESSURE,
        PEOPLE,
        LONGITUDE,
        LATITUDE,
        NONE
    }

    private record Spelt(Pattern spellings, Unit unit) {}

    private static final String LITRES = "(?:l|lt|lts|litros?|liters?|litres?)(?:por|per|p)?";
    private static final String CUBIC_METRES = "(?:m3|mc|metroscubicos|cubicmet(?:er|re)s)(?:por|per|p)?";
    private static final String SECOND = "(?:s|seg|sec|segundo|second)1?";
    private static final String HOUR = "(?:h|hr|hora|hour)1?";
    private static final String DAY = "(?:d|dia|day)1?";
    private static final String YEAR = "(?:a|ano|yr|year)1?";
    private static final String PEOPLE = "(?:hab|habitantes|pessoas|personas|people|persons|inhabitants)";
    private static final String DEGREES =
            "(?:graus?|gr?|degrees?|degs?|dd|gd|gms|dms)?(?:decimais|decimal|dec)?(?:wgs84|sirgas)?";
    private static final String THOUSANDS = "(?:milhares|miles|mil|thousands?|x?1000|x?103|000s?)(?:de|of)?";
    private static final String MILLIONS = "(?:milhoes|millones|millions?|x?106)(?:de|of)?";
    private static final Pattern MULTIPLE = Pattern.compile("(?:(" + MILLIONS + ")|" + THOUSANDS + ")(.+)");
    private static final double DAY_S = 86_400;
    private static final double YEAR_S = 365 * DAY_S;

    private static final List<Spelt> ALL = List.of(
            spelt(Dimension.FLOW, "L/s", 1, LITRES + SECOND),
            spelt(Dimension.FLOW, "L/min", 1 / 60.0, LITRES + "(?:min|minuto|minute)1?"),
            spelt(Dimension.FLOW, "L/h", 1 / 3600.0, LITRES + HOUR),
            spelt(Dimension.FLOW, Messages.of("column.litresADay"), 1 / DAY_S, LITRES + DAY),
            spelt(Dimension.FLOW, "m³/s", 1000, CUBIC_METRES + SECOND + "|cumecs?"),
            spelt(Dimension.FLOW, "m³/h", 1000 / 3600.0, CUBIC_METRES + HOUR),
            spelt(Dimension.FLOW, Messages.of("column.cubicMetresADay"), 1000 / DAY_S, CUBIC_METRES + DAY),
            spelt(
                    Dimension.FLOW,
                    Messages.of("column.megalitresADay"),
                    1e6 / DAY_S,
                    "(?:ml|megalit(?:er|re|ro)s)(?:por|per|p)?" + DAY),
            spelt(
                    Dimension.FLOW,
                    Messages.of("column.cubicMetresAMonth"),
                    12_000 / YEAR_S,
                    CUBIC_METRES + "(?:mes|month)1?"),
            spelt(Dimension.FLOW, Messages.of("column.cubicMetresAYear"), 1000 / YEAR_S, CUBIC_METRES + YEAR),
            spelt(Dimension.FLOW, Messages.of("column.cubicHectometresAYear"), 1e9 / YEAR_S, "hm3(?:por|per)?" + YEAR),
            spelt(Dimension.FLOW, Messages.of("column.cubicFeetASecond"), 28.316846592, "cfs|ft3s"),
            spelt(Dimension.LENGTH, "m", 1, "(?:m|metros?|meters?|metres?)(?:snm|snmm|asl)?"),
            spelt(Dimension.LENGTH, "km", 1000, "km|kms|quilometros|kilometros|kilomet(?:er|re)s"),
            spelt(Dimension.LENGTH, "cm", 0.01, "cm|centimetros|centimet(?:er|re)s"),
            spelt(Dimension.LENGTH, "mm", 0.001, "mm|milimetros|millimet(?:er|re)s"),
            spelt(Dimension.LENGTH, Messages.of("column.inches"), 0.0254, "in|inch|inches|pol|polegadas?"),
            spelt(Dimension.LENGTH, Messages.of("column.feet"), 0.3048, "ft|feet|pes"),
            spelt(Dimension.LENGTH, Messages.of("column.miles"), 1609.344, "mi|miles"),
            spelt(Dimension.PRESSURE, "m", 1, "m|mca|mh2o|metros?|meters?|metres?"),
            // Makers round a bar down to 10 m, as in PN 10 for 100 m, which errs by 2% on the safe side.
            spelt(Dimension.PRESSURE, "bar", 10, "bar|bars"),
            spelt(Dimension.PRESSURE, "kgf/cm²", 10, "kgf?cm2"),
            spelt(Dimension.PRESSURE, "MPa", 100, "mpa"),
            spelt(Dimension.PRESSURE, "kPa", 0.1, "kpa"),
            spelt(Dimension.PRESSURE, "psi", 0.7, "psi"),
            spelt(Dimension.PEOPLE, Messages.of("column.people"), 1, "(?:n|no|numero)?(?:de)?" + PEOPLE),
            spelt(Dimension.PEOPLE, Messages.of("column.thousands"), 1e3, THOUSANDS + PEOPLE + "?"),
            spelt(Dimension.PEOPLE, Messages.of("column.millions"), 1e6, MILLIONS + PEOPLE + "?"),
            // These come first, or the s of "graus" would be south.
            spelt(Dimension.LONGITUDE, Messages.of("column.degrees"), 1, DEGREES + "(?:e|l|east|leste|este)?"),
            spelt(Dimension.LATITUDE, Messages.of("column.degrees"), 1, DEGREES + "(?:n|north|norte)?"),
            spelt(Dimension.LONGITUDE, Messages.of("column.degreesWest"), -1, DEGREES + "(?:w|o|west|oeste|wgr)"),
            spelt(Dimension.LATITUDE, Messages.of("column.degreesSouth"), -1, DEGREES + "(?:s|south|sul|sur)"));

    private static Spelt spelt(Dimension dimension, Object symbol, double factor, String spellings) {
        return new Spelt(Pattern.compile(spellings), new Unit(dimension, symbol, factor));
    }

    /** A flow may be in thousands or millions of its unit. */
    static Optional<Unit> named(String folded, Dimension dimension) {
        Matcher multiple = MULTIPLE.matcher(folded);
        if (dimension != Dimension.FLOW || !multiple.matches()) {
            return listed(folded, dimension);
        }
        boolean isMillions = multiple.group(1) != null;
        return listed(multiple.group(2), dimension)
                .map(unit -> new Unit(
                        dimension,
                        Messages.of(isMillions ? "column.millionsOf" : "column.thousandsOf", unit.symbol),
                        (isMillions ? 1e6 : 1e3) * unit.factor));
    }

    private static Optional<Unit> listed(String folded, Dimension dimension) {
        return ALL.stream()
                .filter(each -> each.unit.dimension == dimension
                        && each.spellings.matcher(folded).matches())
                .map(Spelt::unit)
                .findFirst();
    }
}
