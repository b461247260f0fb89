package io.adutora.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class HeadlinesTest {
    private static PlanDocument village(String equity, String settings) {
        String json = "{'costs':{'currency':'BRL','basis':'purchase','total':306},"
                + "'solve':{'status':'optimal','gapPercent':0},'equity':" + equity + ",'assumptions':{'settings':"
                + settings + "}}";
        return new PlanDocument(new JsonMapper().readTree(json.replace('\'', '"')), "Village", "Pressure", List.of());
    }

    @Test
    void eachSpreadAndTheProofSayWhichHousesWereCompared() {
        PlanDocument plan = village(
                "{'spreadM':1,'villageSpreadM':2,'before':{'spreadM':3,'villageSpreadM':4}}",
                "{'spreadOver':'village'}");

        assertThat(Headlines.figures(plan))
                .containsEntry("Widest spread on a manifold", "1.00 m")
                .containsEntry("Spread across the village", "2.00 m")
                .containsEntry("Widest spread on a manifold today", "3.00 m")
                .containsEntry("Spread across the village today", "4.00 m");
        assertThat(Headlines.proof(plan)).contains("compared across the village");
    }

    @Test
    void aResultStoredWithoutTheVillageSpreadShowsNone() {
        PlanDocument plan = village("{'spreadM':0.97,'before':{'spreadM':20}}", "{}");

        assertThat(Headlines.figures(plan))
                .containsOnlyKeys("Cost of parts", "Widest spread on a manifold", "Widest spread on a manifold today");
        assertThat(Headlines.proof(plan)).contains("compared on each manifold");
    }
}
