package io.adutora.formats.export.epanet;

import static io.adutora.engine.design.Connection.Inlet.MAIN;
import static io.adutora.engine.design.Connection.Inlet.SOURCE;
import static io.adutora.engine.design.Connection.Inlet.TANK;
import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Prerequisites;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Solves the models of made plans in the real EPANET engine, by the check that CI makes of whole cases. */
class BuildableModelTest {
    private static final String SCRIPT = """
            import fs from "node:fs";
            import { compare } from "./.ci/epanet/compare.js";
            const cases = Object.entries(JSON.parse(fs.readFileSync(0, "utf8")));
            const verdicts = cases.map(([name, { model, result }]) => [name, compare(model, JSON.parse(result))]);
            console.log(JSON.stringify(Object.fromEntries(verdicts)));
            """;
    private static final JsonMapper JSON = new JsonMapper();

    /** Of all the cases, from one start of the engine. */
    private static @Nullable JsonNode verdicts;

    @ParameterizedTest
    @ValueSource(strings = {"tree", "ends", "long", "cascade", "trickle", "divided", "quoted"})
    void epanetGivesThePlansPressures(String name) throws Exception {
        assertThat(faults(name)).isEmpty();
        // Far inside the promised 0.5 m, which must also hold on systems ten times as long.
        assertThat(verdict(name).path("greatestM").asDouble(1)).isLessThan(0.05);
    }

    @Test
    void aWrongDiameterShows() throws Exception {
        assertThat(faults("wrong diameter")).anyMatch(fault -> fault.startsWith("Alto has "));
    }

    @Test
    void aTankThatIsNotFilledShowsBeyondIt() throws Exception {
        assertThat(faults("dry tank")).anyMatch(fault -> fault.startsWith("Vila has "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long, unadjusted", "trickle, unadjusted"})
    void epanetsOwnConstantsWouldMissByMoreThanHalfAMetre(String name) throws Exception {
        assertThat(verdict(name).path("greatestM").asDouble()).isGreaterThan(0.5);
    }

    @Test
    void anEngineerCanRecogniseThePlan() {
        String model = EpanetExport.of(tree());

        assertThat(model)
                .contains("Acude  105  ;Acude\r\n", "Acude  -39  -5\r\n", "Serra  -38.91  -5\r\n")
                .containsPattern("\nP_Acude_Serra  \\S+  \\S+  2000  250  0.125  \\S+  Open  ;K7-250, Acude-Serra")
                .contains("LINK  P_Acude_Serra  K7-250\r\n", "  existing\r\n")
                .contains("pressure 145 m, main 1 at 0 m past the station, station outlet, Acude-Serra")
                .contains("head 145.86 m less local losses of 5.86 m, Acude-Serra")
                .contains("main 1 at 2000 m, greatest pressure of the reach")
                .contains("main 1 at 3000 m, least pressure of the reach")
                .contains("main 1 at 4000 m, change of pipe")
                .containsOnlyOnce("open tank of Serra")
                .containsOnlyOnce("break-pressure tank, ");
    }

    @Test
    void aQuotedLinkIsPumpedOnlyWhereItClimbs() {
        assertThat(EpanetExport.of(quoted()))
                .containsOnlyOnce(";lift alone, Acude-A")
                .contains("B_Acude_A  40  80.1\r\n", "open tank of B")
                .doesNotContain("B_B_C");
    }

    @Test
    void aGradeLineOnTheGroundGivesNoNegativePressure() throws Exception {
        assertThat(faults("no pressure")).isEmpty();
    }

    /** Serra passes its head on to Alto, and two mains leave its tank, of which one pays for it. */
    private static PlanDocument tree() {
        ExistingPipe old = new ExistingPipe(140, 160, 1.5);
        return new MadePlan()
                .main("Açude", "Serra", SOURCE, 60, 0, 100, 2000, 60, 3000, 190, 5000, 150, 9000, 160)
                .station(0, 140)
                .pipe(4000, "K7-250", 1)
                .pipe(9000, "DEFoFo-200", 2)
                .add()
                .main("Serra", "Alto", MAIN, 20, 0, 160, 3000, 150, 8000, 200)
                .pipe(1000, "", 0, old)
                .pipe(8000, "DEFoFo-100", 2, old)
                .station(3200, 80)
                .add()
                .main("Serra", "Vale", TANK, 10, 0, 160, 2000, 90, 5000, 10)
                .tank(0)
                .pipe(5000, "DEFoFo-100", 1)
                .tank(2000)
                .add()
                .main("Serra", "Brejo", TANK, 5, 0, 160, 1000, 120)
                .pipe(1000, "PBA-CL20-75", 1)
                .add()
                .plan();
    }

    /** Tanks and stations at the ends of mains, where valves meet reservoirs and each other, and mains of no length. */
    private static PlanDocument ends() {
        return new MadePlan()
                .main("High", "A", SOURCE, 30, 0, 500, 1000, 450)
                .fromLevel(560)
                .tank(0)
                .pipe(1000, "DEFoFo-200", 1)
                .tank(1000)
                .add()
                .main("A", "B", TANK, 25, 0, 450, 1000, 400)
                .pipe(1000, "DEFoFo-200", 1)
                .tank(1000)
                .station(1000, 30)
                .add()
                .main("B", "C", MAIN, 20, 0, 400, 0, 400)
                .pipe(0, "DEFoFo-200", 1)
                .add()
                .main("C", "D", MAIN, 15, 0, 400, 0, 400)
                .pipe(0, "DEFoFo-200", 1)
                .tank(0)
                .add()
                .main("D", "E", MAIN, 10, 0, 400, 500, 420)
                .tank(0)
                .station(0, 40)
                .pipe(500, "DEFoFo-100", 1)
                .station(500, 20)
                .add()
                .main("Well", "F", SOURCE, 8, 0, 100, 0, 100)
                .fromLevel(70)
                .station(0, 35)
                .pipe(0, "DEFoFo-100", 1)
                .add()
                .plan();
    }

    /** It loses over 2,000 m past 14 stations, with no tank. */
    private static PlanDocument longMain() {
        MadePlan.Main main = new MadePlan().main("Açude", "Vila", SOURCE, 15, 0, 10, 56_000, 10);
        for (int i = 0; i < 14; i++) {
            main.station(4000 * i, 4000 * ironFrictionMPerM(15));
        }
        return main.pipe(56_000, "K9-100", 1).add().plan();
    }

    /** The water arrives at each of 40 tanks with no head to spare. */
    private static PlanDocument cascade(double minPressureM) {
        double fallM = 41_000 * ironFrictionMPerM(15);
        MadePlan.Main main =
                new MadePlan(minPressureM).main("Açude", "Vila", SOURCE, 15, 0, 2000, 41_000, 2000 - fallM);
        for (int i = 1; i <= 40; i++) {
            main.tank(1000 * i);
        }
        return main.pipe(41_000, "K9-100", 1).add().plan();
    }

    /** Reynolds numbers from 250 to 3,800, and a line that is held at 2,000 beside an existing main. All beside a large flow. */
    private static PlanDocument trickle() {
        MadePlan plan = new MadePlan()
                .main("Açude", "City", SOURCE, 2000, 0, 300, 1000, 250)
                .pipe(1000, "K7-1200", 1)
                .add();
        for (double flowLps : List.of(0.01, 0.075, 0.08, 0.1, 0.125, 0.15)) {
            plan.main("City", "Farm " + flowLps, MAIN, flowLps, 0, 250, 60_000, 220)
                    .pipe(60_000, "PBA-CL20-50", 1)
                    .add();
        }
        return plan.main("City", "Hamlet", MAIN, 0.22, 0, 250, 60_000, 220)
                .pipe(60_000, "PBA-CL20-50", 1, new ExistingPipe(66, 100, 0.06))
                .add()
                .plan();
    }

    /** Two sources feed Meio, at different pressures. */
    private static PlanDocument divided() {
        return new MadePlan()
                .main("North", "Meio", SOURCE, 30, 0, 300, 4000, 240)
                .pipe(4000, "DEFoFo-200", 1)
                .add()
                .main("South", "Meio", SOURCE, 5, 0, 220, 2000, 240)
                .station(0, 32)
                .pipe(2000, "DEFoFo-100", 1)
                .add()
                .main("Meio", "Fim", TANK, 20, 0, 240, 3000, 200)
                .tank(0)
                .pipe(3000, "DEFoFo-150", 1)
                .add()
                .plan();
    }

    private static PlanDocument quoted() {
        return new MadePlan()
                .quoted("Açude", "A", 40, 100.0, 180.0)
                .main("A", "B", TANK, 30, 0, 180, 3000, 140)
                .pipe(3000, "DEFoFo-200", 1)
                .add()
                .quoted("B", "C", 20, 145.0, 20.0)
                .quoted("C", "D", 10, null, null)
                .quoted("Lake", "B", 2, null, null)
                .main("Açude", "E", SOURCE, 5, 0, 100, 1000, 80)
                .pipe(1000, "DEFoFo-100", 1)
                .add()
                .plan();
    }

    private static double ironFrictionMPerM(double flowLps) {
        return Hydraulics.DEFAULTS.darcyFrictionMPerM(flowLps / 1000, 0.1);
    }

    private static List<String> faults(String name) throws IOException, InterruptedException {
        return verdict(name)
                .required("faults")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    private static synchronized JsonNode verdict(String name) throws IOException, InterruptedException {
        Prerequisites.need(Files.exists(Path.of("node_modules/epanet-js")), "epanet-js");
        if (verdicts == null) {
            verdicts =
                    JSON.readTree(Prerequisites.run(cases().toString(), "node", "--input-type=module", "-e", SCRIPT));
        }
        return verdicts.required(name);
    }

    private static ObjectNode cases() {
        UnaryOperator<String> whole = UnaryOperator.identity();
        UnaryOperator<String> noMinorLosses = model -> model.replaceAll("\\S+  Open", "0  Open");
        return JSON.createObjectNode()
                .set("tree", of(tree(), whole))
                .set("ends", of(ends(), whole))
                .set("long", of(longMain(), whole))
                .set("cascade", of(cascade(5), whole))
                .set("no pressure", of(cascade(0), whole))
                .set("trickle", of(trickle(), whole))
                .set("divided", of(divided(), whole))
                .set("quoted", of(quoted(), whole))
                .set("wrong diameter", of(tree(), model -> model.replace("  250  0.125  ", "  245  0.125  ")))
                .set("dry tank", of(cascade(5), model -> model.replaceFirst("  100  0.125  ", "  99  0.125  ")))
                .set("long, unadjusted", of(longMain(), noMinorLosses))
                .set("trickle, unadjusted", of(trickle(), noMinorLosses));
    }

    private static ObjectNode of(PlanDocument plan, UnaryOperator<String> edit) {
        return JSON.createObjectNode()
                .put("model", edit.apply(EpanetExport.of(plan)))
                .put("result", ResultJson.write(plan.result()));
    }
}
