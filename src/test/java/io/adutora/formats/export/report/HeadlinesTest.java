package io.adutora.formats.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.engine.message.internal.Language;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.ProofWords;
import io.adutora.formats.result.StoredResults;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class HeadlinesTest {
    private final ObjectNode stored = StoredResults.with("/equity");
    private final ObjectNode village = stored.withObjectProperty("equity");
    private final ObjectNode today =
            village.putObject("before").put("minPressureM", 0).put("maxPressureM", 20);
    private final ObjectNode settings = stored.withObject("/assumptions/settings");

    @Test
    void eachSpreadAndTheProofSayWhichHousesWereCompared() {
        village.put("spreadM", 1).put("villageSpreadM", 2);
        today.put("spreadM", 3).put("villageSpreadM", 4);
        settings.put("spreadOver", "village");
        PlanDocument plan = StoredResults.plan(stored, Language.ENGLISH);

        assertThat(Headlines.figures(plan))
                .containsEntry("Widest spread on a manifold", "1.00 m")
                .containsEntry("Spread across the village", "2.00 m")
                .containsEntry("Widest spread on a manifold today", "3.00 m")
                .containsEntry("Spread across the village today", "4.00 m");
        assertThat(ProofWords.of(plan).orElseThrow().text()).contains("compared across the village");
    }

    @Test
    void aResultStoredWithoutTheVillageSpreadShowsNone() {
        village.remove("villageSpreadM");
        today.put("spreadM", 20);
        settings.remove("spreadOver");
        PlanDocument plan = StoredResults.plan(stored, Language.ENGLISH);

        assertThat(Headlines.figures(plan))
                .containsOnlyKeys(
                        "Cost of parts",
                        "Least pressure",
                        "Widest spread on a manifold",
                        "Widest spread on a manifold today",
                        "Energy a month");
        assertThat(ProofWords.of(plan).orElseThrow().text()).contains("compared on each manifold");
    }
}
