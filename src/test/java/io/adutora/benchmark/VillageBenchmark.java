package io.adutora.benchmark;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Times villages on the packaged jar, in a 1 GB heap. */
class VillageBenchmark {
    private static final String PROCESS = "pressure-equity";

    @Test
    void villages(@TempDir Path folder) throws IOException {
        try (PackagedJar jar = PackagedJar.start(folder, "1g")) {
            Api api = jar.newProject();
            api.putFile("/collections/houses", Path.of("api/colina-verde/houses.csv"))
                    .expect(201);
            String colinaVerde =
                    "{'tank':{'groundM':211.9,'waterDepthM':11,'diameterM':2.2},'manifolds':2,'perCapitaLpd':57";
            Timing.warm("Colina Verde, weights 0.2, 0.7, 0.1", api, PROCESS, colinaVerde + "}");
            Timing.warm(
                    "Colina Verde, weights 0.2, 0.5, 0.3",
                    api,
                    PROCESS,
                    colinaVerde + ",'weights':{'parts':2,'imbalance':5,'energy':3}}");
            Timing.warm("Colina Verde, whole trade-off", api, PROCESS, colinaVerde + ",'tradeOff':true}");
            String acrossVillage = colinaVerde + ",'spreadOver':'village'";
            spreadAndParts("Colina Verde across the village, weights 0.2, 0.7, 0.1", api, acrossVillage + "}");
            spreadAndParts(
                    "Colina Verde across the village, within 3.44 m", api, acrossVillage + ",'maxSpreadM':3.44}");
            spreadAndParts(
                    "Colina Verde across the village, within 3.44 m, K = 1.5",
                    api,
                    acrossVillage + ",'maxSpreadM':3.44,'rules':{'restrictorLossCoefficient':1.5}}");

            api.put("/collections/houses", houses(500)).expect(200);
            for (int manifolds : List.of(2, 4)) {
                String name = "500 houses, " + manifolds + " manifolds";
                String inputs =
                        "{'tank':{'groundM':211.9,'waterDepthM':11,'diameterM':8},'perCapitaLpd':57,'manifolds':"
                                + manifolds;
                Timing.once(name, api, PROCESS, inputs + "}");
                Timing.once(name + ", across the village", api, PROCESS, inputs + ",'spreadOver':'village'}");
            }
        }
    }

    /** With the two figures that Silva et al. (2016) publish. */
    private static void spreadAndParts(String name, Api api, String inputs) {
        Timing.Timed timed = Timing.warm(api, PROCESS, inputs);
        JsonNode result = timed.result();
        double partsPerHouse = result.at("/costs/total").asDouble()
                / result.at("/equity/houses").size();
        Timing.print(
                name,
                timed.seconds(),
                Timing.describe(timed) + ", spread "
                        + Words.number(result.at("/equity/villageSpreadM").asDouble(), 2) + " m, parts "
                        + Words.number(partsPerHouse, 2) + " a house");
    }

    static String houses(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> i + "," + (1950 + random.nextInt(260)) / 10.0 + "," + (1 + random.nextInt(7)) + ","
                        + (random.nextBoolean() ? 15.4 : 26) + "," + (50 + random.nextInt(700)))
                .collect(Collectors.joining("\n", "id,elevation_m,residents,diameter_mm,length_m\n", "\n"));
    }
}
