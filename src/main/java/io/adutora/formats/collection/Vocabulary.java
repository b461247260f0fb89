package io.adutora.formats.collection;

import io.adutora.formats.table.Sought;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that published tables give to the known columns, as patterns over a {@link HeaderText}'s name. */
final class Vocabulary {
    /**
     * How a column is usually headed.
     *
     * @param plain names that mean it by themselves
     * @param withUnit names that mean it only beside a unit, being often of another unit or another quantity
     * @param resembles part of any name that may mean it
     */
    record Usage(Pattern plain, Pattern withUnit, Pattern resembles) {
        private Usage(String plain, String withUnit, String resembles) {
            this(Pattern.compile(plain), Pattern.compile(withUnit), Pattern.compile(resembles));
        }

        boolean means(HeaderText header) {
            return plain.matcher(header.name()).matches()
                    || (header.unit() != null && withUnit.matcher(header.name()).matches());
        }
    }

    /** SIDRA heads the column with every level that the download holds, as in "Brasil e Município". */
    static final Pattern MUNICIPALITY = Pattern.compile(
            "(nome|nm|no|name)?(mun|muni|munic|municip|municipio|municipios|municipality)|municipio(nome|uf|edistrito)|(brasil|granderegiao|unidadefederacao|uf)[a-z]*municipio(edistrito)?");

    /** A feature's own id, as the readers of GeoJSON and KML head it. */
    static final Pattern FEATURE_ID = Pattern.compile("featureid");

    /** Part of a name that resembles a known column's, and is a rate or a share of it. */
    static final Pattern RATIO = Pattern.compile("percapita|lhab|habdia|habkm|variac|densi|taxa|percent|cresc");

    static final Pattern YEAR = Pattern.compile("(ano|year)(referencia|ref|censo|base)?|censo|periodo");

    private static final String NEVER = "(?!)";
    private static final String WHOLE_FLOW = "(total|media|projeto|urbana)";
    private static final Pattern NAME = Pattern.compile("nome|name|nombre");
    private static final Pattern LOCALITY = Pattern.compile(
            "(nome|nm|no)?(localid|localidad|localidade|localidades|comunidade|povoado|cidade|cidades|town|city|village)(name)?");
    private static final Pattern WATER_BODY = Pattern.compile(
            "(nome|nm|no)?(acude|acudes|reservat|reservatorio|reservatorios|barragem|manancial|mananciais|reservoir|dam)(name)?|nmoriginal");
    private static final Pattern PLANT = Pattern.compile("(nome|nm|no)?(ete|estacao)|(plant|site)(name)?");

    private static final Map<String, Usage> USAGES = Map.ofEntries(
            Map.entry(
                    "population",
                    new Usage(
                            "(total|estimativa)?(pop|population|populacao|poblacion|habitantes)(residente|res)?(estimada|est|estimate|total|tot|censo|noultimocenso)?",
                            NEVER,
                            "^pop|popula|poblac|habitan|^hab|resident|pessoas")),
            Map.entry(
                    "demand_lps",
                    new Usage(
                            "vazao|demanda(agua|hidrica)?",
                            "demand|q|(vazao|demanda)" + WHOLE_FLOW,
                            "demand|vaz|consum|caudal")),
            Map.entry(
                    "flow_lps",
                    new Usage(
                            "vazao(esgoto|esgotos)?",
                            "flow|esgoto|q|vazao(esgotos?)?" + WHOLE_FLOW,
                            "esgoto|sewage|flow")),
            Map.entry(
                    "yield_lps",
                    new Usage(
                            "vazao",
                            "yield|vazao(regularizada|disponivel)|oferta|disponibilidade(hidrica)?|q",
                            "yield|vaz|oferta|disponib|caudal|^q\\d\\d|^qreg")),
            yieldAt(90),
            yieldAt(95),
            yieldAt(98),
            Map.entry("min_lps", new Usage(NEVER, "min|(vazao|capacidade)(min|minima)", "^(vaz|q|cap).*min")),
            Map.entry(
                    "max_lps", new Usage(NEVER, "max|capacity|capacidade|(vazao|capacidade)(max|maxima)", "vaz|capac")),
            Map.entry("capacity_lps", new Usage(NEVER, "capacity|capacidade|vazao(max|maxima)", "vaz|capac")),
            Map.entry(
                    "elevation_m",
                    new Usage(
                            "(cota|altitude|alt|altitud|elevacao)(sede)?",
                            "elevation|elev|z",
                            "^alt|altitud|cota|elev|^ele$|^z$")),
            Map.entry(
                    "length_m",
                    new Usage("comprimento", "length|extensao|distancia|distance", "compr|extens|^dist|^leng")),
            Map.entry("rise_m", new Usage(NEVER, "rise|desnivel", "desniv")),
            Map.entry("summit_m", new Usage(NEVER, "summit", NEVER)),
            Map.entry("summit_at_m", new Usage(NEVER, "summitat", NEVER)),
            Map.entry("width_m", new Usage(NEVER, "width|largura", NEVER)),
            Map.entry("diameter_mm", new Usage(NEVER, "diameter|diametro", "diam")),
            Map.entry(
                    "inner_mm",
                    new Usage(
                            NEVER,
                            "inner|(inner|internal|inside)diameter|bore|di|diametrointerno",
                            "intern|inner|^bore")),
            Map.entry(
                    "max_pressure_m",
                    new Usage(
                            "pressao(max|maxima|admissivel|maximaadmissivel)",
                            "maxpressure|pressurerating|rating|pn|pressao(nominal|servico|maximaservico)?",
                            "press|^pn|^rating")),
            Map.entry("roughness_mm", new Usage(NEVER, "roughness|rugosidade(absoluta|equivalente)?", "rugos|rough")),
            Map.entry(
                    "price_per_m",
                    new Usage(
                            "(unit)?(preco|custo|valor|price|cost)(unitario|unit)?(r|brl)?((por|per)?(m|metro|metre|meter))?(r|brl)?",
                            NEVER,
                            "preco|custo|price|cost|^valor")),
            Map.entry("residents", new Usage("moradores|habitantes", NEVER, "morad|pessoas")),
            Map.entry("quote", new Usage(NEVER, NEVER, "orcament|^custo|^preco|^investim")),
            Map.entry("lon", new Usage("(lon|long|lng|longitude|longitud)(sede)?", NEVER, "^lon|longit")),
            Map.entry("lat", new Usage("(lat|latitude|latitud)(sede)?", NEVER, "^lat|latit")),
            Map.entry(
                    "x",
                    new Usage(
                            "easting|(utm|coord|point)(x|e)|[xe](utm|coord)",
                            NEVER,
                            "easting|utm(x|e)|coord(enada)?(x|e)")),
            Map.entry(
                    "y",
                    new Usage(
                            "northing|(utm|coord|point)(y|n)|[yn](utm|coord)",
                            NEVER,
                            "northing|utm(y|n)|coord(enada)?(y|n)")));

    private static final Usage NO_USAGE = new Usage(NEVER, NEVER, NEVER);

    private Vocabulary() {}

    static Usage of(String column) {
        return USAGES.getOrDefault(column, NO_USAGE);
    }

    /** The headers of an item's own name, best first. They outrank that of its municipality. */
    static List<Pattern> ownNames(Kind kind) {
        return switch (kind) {
            case TOWNS -> List.of(NAME, LOCALITY);
            case SOURCES -> List.of(NAME, WATER_BODY);
            case PLANTS -> List.of(NAME, PLANT);
            case ZONES, HOUSES, PIPES -> List.of(NAME);
            case LINKS -> List.of();
        };
    }

    /** The first header whose name is one of these. */
    static Optional<String> find(Pattern names, Collection<String> headers) {
        return all(names, headers).findFirst();
    }

    static Stream<String> all(Pattern names, Collection<String> headers) {
        return headers.stream().limit(Sought.COLUMNS_SEARCHED).filter(header -> is(names, header));
    }

    static boolean is(Pattern names, String header) {
        return names.matcher(HeaderText.of(header, Unit.Dimension.NONE).name()).matches();
    }

    /** Brazil's tables give these in m³/s as often as in L/s. */
    private static Map.Entry<String, Usage> yieldAt(int percent) {
        return Map.entry(
                "q" + percent + "_lps",
                new Usage(NEVER, "((vazao|vazoes)(regularizadas?)?q?|q)" + percent + "(percent)?", "q" + percent));
    }
}
