package io.adutora.formats.collection;

import io.adutora.formats.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Brazil's states by their initials, with IBGE's number for each. Its tables use all three forms. */
enum BrazilianState {
    RO(11, "Rondônia"),
    AC(12, "Acre"),
    AM(13, "Amazonas"),
    RR(14, "Roraima"),
    PA(15, "Pará"),
    AP(16, "Amapá"),
    TO(17, "Tocantins"),
    MA(21, "Maranhão"),
    PI(22, "Piauí"),
    CE(23, "Ceará"),
    RN(24, "Rio Grande do Norte"),
    PB(25, "Paraíba"),
    PE(26, "Pernambuco"),
    AL(27, "Alagoas"),
    SE(28, "Sergipe"),
    BA(29, "Bahia"),
    MG(31, "Minas Gerais"),
    ES(32, "Espírito Santo"),
    RJ(33, "Rio de Janeiro"),
    SP(35, "São Paulo"),
    PR(41, "Paraná"),
    SC(42, "Santa Catarina"),
    RS(43, "Rio Grande do Sul"),
    MS(50, "Mato Grosso do Sul"),
    MT(51, "Mato Grosso"),
    GO(52, "Goiás"),
    DF(53, "Distrito Federal");

    private static final Map<String, BrazilianState> BY_SPELLING = new HashMap<>();

    static {
        for (BrazilianState state : values()) {
            Stream.of(state.name(), String.valueOf(state.number), state.fullName)
                    .forEach(spelling -> BY_SPELLING.put(Names.fold(spelling), state));
        }
    }

    private final int number;
    private final String fullName;

    BrazilianState(int number, String fullName) {
        this.number = number;
        this.fullName = fullName;
    }

    static Optional<BrazilianState> named(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(Names.fold(spelling)));
    }

    /** The initials of a Brazilian state, and any other as it is written. */
    static String label(String spelling) {
        return named(spelling).map(Enum::name).orElse(spelling);
    }
}
