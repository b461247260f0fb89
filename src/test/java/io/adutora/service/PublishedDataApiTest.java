package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** From a list of seats and a census table to a plan, with the upload's parameters. */
@ParameterizedClass
@EnumSource(Database.class)
record PublishedDataApiTest(Database database) {
    private static final String SEATS =
            "NM_UF;NM_MUN;LONG;LAT;ALT\nCEARÁ;OLHO D`ÁGUA;-39,1;-5,1;90\nCEARÁ;BOM LUGAR;-39,2;-5,2;80\nPIAUÍ;BOM LUGAR;-42;-7;300\n";
    private static final String CENSUS =
            "Variável - População residente (Pessoas)\nMunicípio,Ano\nMunicípio,2022\nBom Lugar (CE),6000\nBom Lugar (PI),900\nOlho-d’Água (CE),12000\nFonte: inventada\n";

    @Test
    void twoRequestsMakeTownsThatLinksCanNameInOtherSpellings() {
        Api api = database.newProject();
        api.put("/collections/seats?kind=towns&where=uf:CE", SEATS).expect(201);
        JsonNode merged = api.put("/collections/seats?merge=true", CENSUS).expect(200);
        assertThat(merged.at("/upload/version").asInt()).isEqualTo(2);
        assertThat(merged.path("warnings").toString()).contains("not added: Bom Lugar (PI)");
        JsonNode town = api.get("/collections/seats/items?bbox=-39.15,-5.15,-39,-5")
                .expect(200)
                .path("features");
        assertThat(town).hasSize(1);
        assertThat(town.at("/0/properties/pop_2022").asInt()).isEqualTo(12_000);
        assertThat(town.at("/0/geometry/coordinates")).hasToString("[-39.1,-5.1]");

        api.put("/collections/sources", "Açude;Vazão (m³/s);Cota\nGrande;0,1;100\n")
                .expect(201);
        String links = "de;para;Extensão (km)\nGrande;Olho-d’agua (CE);3\nolho d agua;%s;2\n";
        api.put("/collections/links", links.formatted("Bom Lugar (PI)")).expect(201);
        assertThat(api.post("network", "{'towns':'seats'}").problem(422)).contains("'Bom Lugar (PI)' is not among");
        api.put("/collections/links", links.formatted("Bom Lugar (CE)")).expect(200);
        JsonNode plan = api.result(api.start("network", "{'towns':'seats'}"));
        // 18,000 people at 150 L a day, 1.2 times that on the peak day, pumped in 20 hours.
        assertThat(plan.at("/network/sources/0/flowLps").asDouble()).isCloseTo(45, within(1e-6));
    }

    @Test
    void aDryRunShowsTheFirstRowsAndStoresNothing() {
        Api api = database.newProject();
        JsonNode shown =
                api.put("/collections/towns?dryRun=true&where=uf:PI", SEATS).expect(200);
        assertThat(shown.path("featureCount").asInt()).isEqualTo(1);
        assertThat(shown.at("/firstRows/0/properties/elevation_m").asInt()).isEqualTo(300);
        assertThat(shown.has("upload")).isFalse();
        api.get("/collections/towns").problem(404);

        assertThat(api.put("/collections/towns", SEATS).expect(201).has("firstRows"))
                .isFalse();
        assertThat(api.put("/collections/towns?dryRun=true&merge=true", CENSUS)
                        .expect(200)
                        .at("/firstRows/2/properties/pop_2022")
                        .asInt())
                .isEqualTo(900);
        assertThat(api.get("/collections/towns")
                        .expect(200)
                        .at("/upload/version")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aMergeThatCannotBeDoneChangesNothing() {
        Api api = database.newProject();
        api.put("/collections/towns?merge=true", CENSUS).problem(404);
        api.put("/collections/towns", SEATS).expect(201);
        assertThat(api.put("/collections/towns?merge=true&kind=sources", CENSUS).problem(400))
                .contains("holds towns");
        assertThat(api.put("/collections/towns?matchedOnly=true", CENSUS).problem(400))
                .contains("merge=true");
        assertThat(api.put("/collections/towns?merge=sure", CENSUS).problem(400))
                .contains("neither true nor false");
        assertThat(api.put("/collections/towns?merge=true", "nome,pop\nOutra,5\n")
                        .faultyFields())
                .containsExactly("merge");
        assertThat(api.get("/collections/towns")
                        .expect(200)
                        .at("/upload/version")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void ofMergesAtOnceNoneIsLostInSilence() {
        Api api = database.newProject();
        api.put("/collections/towns?where=uf:CE", SEATS).expect(201);
        List<CompletableFuture<Integer>> statuses = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.put("/collections/towns?merge=true", "nome,extra" + i + "\nBom Lugar,x\n")
                                .status(),
                        task -> new Thread(task).start()))
                .toList();
        List<Integer> answers = statuses.stream().map(CompletableFuture::join).toList();
        String columns =
                api.get("/collections/towns").expect(200).path("columns").toString();
        assertThat(answers).contains(200).isSubsetOf(200, 409);
        IntStream.range(0, 4)
                .forEach(i -> assertThat(columns.contains("extra" + i)).isEqualTo(answers.get(i) == 200));
    }
}
