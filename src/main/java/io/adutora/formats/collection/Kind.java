package io.adutora.formats.collection;

import static io.adutora.formats.collection.Column.Type.GROUP;
import static io.adutora.formats.collection.Column.Type.LATITUDE;
import static io.adutora.formats.collection.Column.Type.LONGITUDE;
import static io.adutora.formats.collection.Column.Type.NOT_NEGATIVE;
import static io.adutora.formats.collection.Column.Type.NUMBER;
import static io.adutora.formats.collection.Column.Type.PEOPLE;
import static io.adutora.formats.collection.Column.Type.PIPE_USE;
import static io.adutora.formats.collection.Column.Type.POSITIVE;
import static io.adutora.formats.collection.Column.Type.PRESSURE;
import static io.adutora.formats.collection.Column.Type.PRICE;
import static io.adutora.formats.collection.Column.Type.TEXT;
import static io.adutora.formats.collection.Column.Type.YES_NO;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a collection holds. */
public enum Kind {
    TOWNS,
    SOURCES,
    PLANTS,
    LINKS,
    ZONES,
    HOUSES,
    PIPES;

    static final Column POPULATION = Column.of("population", PEOPLE, "população");

    private static final Column ID = Column.of("id", TEXT);
    private static final Column ELEVATION =
            Column.of("elevation_m", NUMBER, "cota", "cota_m", "altitude", "altitude_m");
    private static final Column LENGTH = Column.of("length_m", NOT_NEGATIVE, "comprimento", "comprimento_m");
    private static final Column QUOTE = Column.of("quote", NOT_NEGATIVE);
    private static final Column DIAMETER = Column.of(
            "diameter_mm",
            POSITIVE,
            "diâmetro_nominal_mm",
            "diâmetro_nominal",
            "nominal_mm",
            "dn_mm",
            "dn",
            "diâmetro_mm",
            "diâmetro");
    private static final Column RATING =
            Column.of("max_pressure_m", PRESSURE, "pressão_máxima_m", "pressão_máxima_mca");
    private static final Column ROUGHNESS = Column.of("roughness_mm", NOT_NEGATIVE, "rugosidade_mm", "rugosidade");
    private static final List<Column> POSITION = List.of(
            Column.of("lon", LONGITUDE, "longitude", "long", "lng"),
            Column.of("lat", LATITUDE, "latitude"),
            Column.of("x", NUMBER),
            Column.of("y", NUMBER));

    public static Optional<Kind> named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.wireName().equalsIgnoreCase(name))
                .findFirst();
    }

    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the column sets this kind apart from a table of any places. */
    boolean isTelling(Column column) {
        return !column.name().equals(ID.name())
                && !column.isLenient()
                && !POSITION.contains(column)
                && !List.of(ELEVATION.name(), QUOTE.name(), LENGTH.name()).contains(column.name());
    }

    boolean isPlaces() {
        return this != LINKS && this != ZONES && this != PIPES;
    }

    /** A census series, pop_1991 and so on, comes on top of those of towns. */
    List<Column> columns() {
        List<Column> own = switch (this) {
            // "Vazão" is the flow of whichever planner reads the towns.
            case TOWNS ->
                List.of(
                        ID.asRequired(),
                        Column.of("demand_lps", NOT_NEGATIVE, "vazão", "vazão_lps"),
                        Column.of("flow_lps", NOT_NEGATIVE, "vazão", "vazão_lps"),
                        POPULATION,
                        ELEVATION,
                        Column.of("tank", YES_NO, "reservatório", "tem_reservatório", "tanque")
                                .asLenient());
            case SOURCES ->
                List.of(
                        ID.asRequired(),
                        Column.of("yield_lps", NOT_NEGATIVE, "vazão", "vazão_lps"),
                        Column.of("q90_lps", NOT_NEGATIVE),
                        Column.of("q95_lps", NOT_NEGATIVE),
                        Column.of("q98_lps", NOT_NEGATIVE),
                        ELEVATION,
                        QUOTE);
            case PLANTS ->
                List.of(
                        ID.asRequired(),
                        Column.of("technology", TEXT),
                        Column.of("min_lps", NOT_NEGATIVE),
                        Column.of("max_lps", NOT_NEGATIVE),
                        Column.of("required", YES_NO),
                        ELEVATION,
                        QUOTE);
            case LINKS ->
                List.of(
                        Column.of("id", TEXT),
                        Column.of("from", TEXT, "de").asRequired(),
                        Column.of("to", TEXT, "para").asRequired(),
                        Column.of("two_way", YES_NO),
                        LENGTH,
                        Column.of("rise_m", NUMBER),
                        Column.of("summit_m", NUMBER),
                        Column.of("summit_at_m", NOT_NEGATIVE),
                        Column.of("capacity_lps", NOT_NEGATIVE),
                        QUOTE,
                        Column.of("system", GROUP),
                        Column.of("baseline", YES_NO),
                        Column.of("required", YES_NO),
                        Column.of("forbidden", YES_NO),
                        Column.of("saved_line_m", NOT_NEGATIVE),
                        Column.of("existing", YES_NO, "existente").asLenient(),
                        DIAMETER.asLenient(),
                        RATING.asLenient(),
                        ROUGHNESS.asLenient());
            case ZONES ->
                List.of(
                        ID,
                        Column.of("forbidden", YES_NO),
                        Column.of("cost_factor", POSITIVE),
                        Column.of("crossing_cost", NOT_NEGATIVE),
                        Column.of("width_m", NOT_NEGATIVE));
            case HOUSES ->
                List.of(
                        ID.asRequired(),
                        ELEVATION.asRequired(),
                        Column.of("residents", NOT_NEGATIVE, "moradores").asRequired(),
                        Column.of("diameter_mm", POSITIVE).asRequired(),
                        LENGTH.asRequired(),
                        Column.of("manifold", GROUP));
            case PIPES ->
                List.of(
                        ID.asRequired(),
                        Column.of("use", PIPE_USE, "uso", "aplicação"),
                        Column.of("material", GROUP),
                        Column.of("class", TEXT, "classe"),
                        DIAMETER.asRequired(),
                        Column.of("inner_mm", POSITIVE, "diâmetro_interno_mm", "diâmetro_interno", "di_mm", "di"),
                        RATING,
                        ROUGHNESS,
                        Column.of("price_per_m", PRICE, "preço_por_m", "preço_por_metro")
                                .asRequired());
        };
        return isPlaces() ? Stream.concat(own.stream(), POSITION.stream()).toList() : own;
    }
}
