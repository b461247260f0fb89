package io.adutora.formats.collection;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that say which place a row is, beside its name: its state, its municipality and its official code. */
public final class PlaceColumns {
    static final String STATE_COLUMN = "uf";
    static final Pattern CODE = Pattern.compile(
            "(code|cod|codigo|cd|geocod|geocodigo|geocode)(mun|muni|munic|municipio)?(ibge)?7?|(id)?ibge|idmunicipio|cdgeocmu|cdgeocodm|municipiocodigo|codigomunicipiocompleto|geoid|fips");

    private static final Pattern MUNICIPAL_CODE = Pattern.compile(".*(mun|ibge|geocmu|geocodm).*");
    private static final Pattern STATE_NUMBER = Pattern.compile("(cod|codigo|cd|code)(uf|estado|state)");
    private static final List<Pattern> STATES = List.of(
            Pattern.compile("(sigla|sg|nm|nome)?(uf|estado)(sigla|nome)?|(nome)?unidadefederacao"),
            STATE_NUMBER,
            Pattern.compile("(abbrev|name)?state|province|provincia"));
    private static final Pattern MUNICIPALITY_CODE = Pattern.compile("\\d{6,7}");
    private static final Pattern CODE_WITHIN_STATE = Pattern.compile("\\d{1,5}");

    final @Nullable String codeHeader;
    private final String nameHeader;
    private final List<String> stateHeaders;
    private final @Nullable String stateNumberHeader;
    private final @Nullable String municipalityHeader;

    PlaceColumns(Kind kind, Collection<String> headers, String nameHeader) {
        this.nameHeader = nameHeader;
        List<String> others =
                headers.stream().filter(header -> !header.equals(nameHeader)).toList();
        stateHeaders =
                STATES.stream().flatMap(names -> Vocabulary.all(names, others)).toList();
        stateNumberHeader = Vocabulary.find(STATE_NUMBER, others).orElse(null);
        municipalityHeader = Vocabulary.find(Vocabulary.MUNICIPALITY, others).orElse(null);
        // A municipality's code names a town, but not a reservoir that lies in it.
        codeHeader = Vocabulary.all(CODE, others)
                .filter(header -> kind == Kind.TOWNS || !Vocabulary.is(MUNICIPAL_CODE, header))
                .min(Comparator.comparing(
                        header -> header.equals("code") ? 0 : Vocabulary.is(MUNICIPAL_CODE, header) ? 1 : 2))
                .orElse(null);
    }

    /** For items that were stored. */
    public static PlaceColumns of(Kind kind, List<Item> items) {
        Set<String> headers = new LinkedHashSet<>();
        items.forEach(item -> headers.addAll(item.properties().keySet()));
        return new PlaceColumns(kind, headers, "id");
    }

    public PlaceName name(Map<String, Object> cells) {
        PlaceName name = PlaceName.of(Objects.toString(text(cells, nameHeader), ""));
        return name.state() != null ? name : new PlaceName(name.key(), stateInColumn(cells));
    }

    boolean isState(String header) {
        return stateHeaders.contains(header);
    }

    /** Other countries' states share initials with Brazil's, but not the headers of their columns. */
    boolean isInBrazil(Map<String, Object> cells) {
        return stateHeaders.stream()
                .anyMatch(header -> header.matches("(?is).*uf.*|.*estado.*")
                        && BrazilianState.named(Objects.toString(text(cells, header), ""))
                                .isPresent());
    }

    @Nullable
    String municipality(Map<String, Object> cells) {
        return text(cells, municipalityHeader);
    }

    /** IBGE's estimates give a municipality's code in two columns: the state's two digits, and five more. */
    @Nullable
    String code(Map<String, Object> cells) {
        if (codeHeader == null) {
            return PlaceName.codeIn(Objects.toString(text(cells, nameHeader), ""));
        }
        String code = text(cells, codeHeader);
        String state = text(cells, stateNumberHeader);
        boolean isInTwo = code != null
                && state != null
                && CODE_WITHIN_STATE.matcher(code).matches()
                && codeHeader.matches("(?is).*mun.*");
        return isInTwo ? state + "0".repeat(5 - Objects.requireNonNull(code).length()) + code : code;
    }

    /** IBGE's code of a municipality has its state's number first, and a seventh digit that some agencies leave off. */
    static boolean isMunicipalityCode(String code) {
        return MUNICIPALITY_CODE.matcher(code).matches()
                && BrazilianState.named(code.substring(0, 2)).isPresent();
    }

    private @Nullable String stateInColumn(Map<String, Object> cells) {
        for (String header : stateHeaders) {
            String state = text(cells, header);
            if (state != null) {
                return BrazilianState.label(state);
            }
        }
        String code = code(cells);
        return code != null
                        && isMunicipalityCode(code)
                        && (code.length() == 7 || codeHeader == null || codeHeader.matches("(?is).*(mun|ibge).*"))
                ? BrazilianState.label(code.substring(0, 2))
                : null;
    }

    private static @Nullable String text(Map<String, Object> cells, @Nullable String header) {
        Object cell = header == null ? null : cells.get(header);
        return cell == null ? null : CellValues.text(cell);
    }
}
