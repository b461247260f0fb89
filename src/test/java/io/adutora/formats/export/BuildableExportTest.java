package io.adutora.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.report.HtmlReport;
import io.adutora.formats.export.sheet.CostSheets;
import io.adutora.formats.export.sheet.CsvExport;
import io.adutora.formats.export.sheet.MainSheets;
import io.adutora.formats.export.sheet.Quantities;
import io.adutora.formats.export.sheet.Sheet;
import io.adutora.formats.export.sheet.XlsxExport;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.StoredResults;
import io.adutora.formats.result.feature.PlanFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Every file shows the one design of {@link BuildablePlans}. */
class BuildableExportTest {
    private static final PlanDocument PLAN = BuildablePlans.plan(Language.ENGLISH);
    private static final Costs COSTS = PLAN.result().costs();

    @Test
    void theBillHasEachRowAtItsPriceWithZonesExistingMainsAndQuotesApart() {
        assertThat(csv(Quantities.forPrograms(PLAN)))
                .filteredOn(line -> line.getField("part").equals("pipe"))
                .extracting(
                        line -> line.getField("item"),
                        line -> Math.round(number(line, "quantity")),
                        line -> Math.round(100 * number(line, "unitCost")) / 100.0)
                .containsExactly(
                        tuple("Pipe, laid: PVC DEFoFo 1 MPa, 150 mm", 2000L, 273.87),
                        tuple("Pipe, laid: PVC DEFoFo 1 MPa, 200 mm", 1400L, 384.46),
                        tuple("Pipe, laid: ductile iron K7, 150 mm", 1000L, 575.76),
                        tuple("Pipe, laid: ductile iron K7, 200 mm", 600L, 723.47),
                        tuple("What zones add to the price of pipe", 1L, 547_740.0),
                        tuple("Existing main in use, 200 mm", 2000L, 0.0),
                        tuple("Quoted or existing main bought", 1L, 123_456.0));
    }

    @Test
    void theBillAddsUpToEachPartOfTheCostsAndToTheCapitalCost() {
        List<NamedCsvRecord> bill = csv(Quantities.forPrograms(PLAN));
        Map<String, Double> parts = sumsByPart(bill);
        List<String> order = bill.stream().map(line -> line.getField("part")).toList();

        sumsByPart(csv(CostSheets.costs(PLAN)))
                .forEach((part, cost) ->
                        assertThat(parts.getOrDefault(part, 0.0)).as(part).isCloseTo(cost, within(0.01)));
        assertThat(order).endsWith("capital", "energy", "upkeep", "total");
        assertThat(sum(bill.subList(0, order.indexOf("capital")))).isCloseTo(parts.get("capital"), within(0.01));
        assertThat(sum(bill.subList(order.indexOf("capital"), order.indexOf("total"))))
                .isCloseTo(COSTS.total(), within(0.01));
    }

    @Test
    void roundedDistancesAreNotTakenForZones() {
        ObjectNode stored = stored();
        ((ObjectNode) stored.at("/mains/0/reaches/2")).put("cost", 2000 * 273.87);

        assertThat(Quantities.of(StoredResults.plan(stored, Language.ENGLISH)).rows())
                .noneMatch(row -> row.get(0).plain().contains("zones"));
    }

    @Test
    void everyStoredPlansBillAddsUpAndItsCostsKeepTheirRows() {
        for (ObjectNode stored : StoredResults.ALL) {
            PlanDocument plan = StoredResults.plan(stored, Language.ENGLISH);
            if (plan.hasCosts()) {
                assertThat(sum(csv(Quantities.forPrograms(plan))))
                        .isCloseTo(2 * plan.result().costs().total(), within(0.02));
                assertThat(sumsByPart(csv(CostSheets.costs(plan)))).doesNotContainKeys("tanks", "upkeep");
                assertThat(plan.reaches()).hasSameSizeAs(plan.mains());
            }
        }
    }

    @Test
    void theCostsHaveTanksAndUpkeep() {
        List<NamedCsvRecord> costs = csv(CostSheets.costs(PLAN));

        assertThat(sumsByPart(costs)).containsEntry("tanks", 200_000.0).containsKey("upkeep");
        assertThat(sum(costs)).isCloseTo(2 * COSTS.total(), within(0.05));
    }

    @Test
    void theProfileHasThreeLevelsAndThePipeOnEachSideOfAChange() {
        List<NamedCsvRecord> profile = csv(MainSheets.profile(PLAN));

        assertThat(profile)
                .extracting(point -> Stream.of(
                                "pipe",
                                "distanceM",
                                "restingLevelM",
                                "allowableLevelM",
                                "priceBookRow",
                                "lines",
                                "existingDiameterMm")
                        .map(point::getField)
                        .collect(Collectors.joining(",")))
                .containsExactly(
                        "trunk,0,105,,,,",
                        "trunk,0,105,433.333,K7-200,1,",
                        "trunk,600,150,483.333,K7-200,1,",
                        "trunk,600,150,233.333,DEFoFo-200,1,",
                        "trunk,1200,200,283.333,DEFoFo-200,1,",
                        "trunk,1200,205,283.333,DEFoFo-200,1,",
                        "trunk,2000,205,263.333,DEFoFo-200,1,",
                        "trunk,2000,205,263.333,DEFoFo-150,2,",
                        "trunk,3000,205,243.333,DEFoFo-150,2,",
                        "old,0,205,293.333,,,200",
                        "old,1000,205,292.333,,,200",
                        "old,1000,205,292.333,K7-150,1,200",
                        "old,2000,205,291.333,K7-150,1,200");
        assertThat(profile.get(1).getField("gradeLineM")).isEqualTo("215");
    }

    @Test
    void reachesAreCutFromTheLineWhereTheProfileSays() {
        LonLat firstCut = new LonLat(-38.995, -5);
        LonLat secondCut = new LonLat(-38.99, -4.99);
        LonLat halfway = new LonLat(-38.98, -4.98);

        assertThat(PLAN.reaches())
                .extracting(reach -> reach.properties().id(), PlanFeature::positions)
                .containsExactly(
                        tuple("trunk-reach-1", List.of(BuildablePlans.DAM, firstCut)),
                        tuple("trunk-reach-2", List.of(firstCut, BuildablePlans.CORNER, secondCut)),
                        tuple("trunk-reach-3", List.of(secondCut, BuildablePlans.ALTO)),
                        tuple("old-reach-1", List.of(BuildablePlans.ALTO, halfway)),
                        tuple("old-reach-2", List.of(halfway, BuildablePlans.BAIXO)),
                        tuple("bought-reach-1", List.of()));
        assertThat(PLAN.reaches().stream()
                        .mapToDouble(reach -> reach.properties().cost())
                        .sum())
                .isCloseTo(COSTS.pipe(), within(1e-6));
    }

    @Test
    void aLineAcrossTheAntimeridianIsCutTheShortWay() {
        List<MainResult.Level> profile = Stream.of(0.0, 100.0)
                .map(distanceM -> new MainResult.Level(distanceM, 0, 0, null, null, null, null))
                .toList();

        assertThat(new MainLine(List.of(new LonLat(179.5, 0), new LonLat(-179.5, 0)), profile).between(25, 75))
                .containsExactly(new LonLat(179.75, 0), new LonLat(-179.75, 0));
    }

    @Test
    void aReachsFeatureHasAllItsMembers() {
        Map<String, Object> feature = ResultJson.members(PLAN.reaches().get(4).properties());
        Map<String, Object> members =
                ResultJson.members(PLAN.designs().get(1).reaches().get(1));
        members.remove("existing");

        assertThat(feature)
                .containsAllEntriesOf(members)
                .containsEntry("main", "old")
                .containsEntry("existingDiameterMm", 200.0);
    }

    @Test
    void theKmlHasAFolderForEachKindOfPipeAndItsTanks() throws Exception {
        Document kml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(KmlExport.of(PLAN).getBytes(StandardCharsets.UTF_8)));
        XPath path = XPathFactory.newInstance().newXPath();

        assertThat(path.evaluate("count(//Folder[name='reaches']/Folder[name='ductile iron K7']/Placemark)", kml))
                .isEqualTo("2");
        assertThat(path.evaluate("//Folder[name='existing main']/Placemark/name", kml))
                .isEqualTo("old-reach-1");
        assertThat(path.evaluate("//Folder[name='tanks']/Placemark/name", kml)).isEqualTo("trunk-tank");
        assertThat(path.evaluate("count(//styleUrl[not(substring(., 2) = //Style/@id)])", kml))
                .isEqualTo("0");
    }

    @Test
    void theWorkbookHasTheSchedulesAndNoPublishedClass() throws IOException {
        Map<String, List<String>> sheets = workbook(PLAN);

        assertThat(sheets).doesNotContainKey("Pressure classes");
        assertThat(sheets.toString()).doesNotContain("PN1", "breakPressure");
        assertThat(sheets.get("Reaches"))
                .hasSize(6)
                .anyMatch(row -> row.matches("trunk\\|2000.*DEFoFo-150\\|PVC DEFoFo\\|1 MPa\\|150.0\\|2.0\\|.*"));
        assertThat(sheets.get("Break-pressure tanks").get(1))
                .startsWith("trunk|1200.0|200.0|205.0|")
                .endsWith("|200000.0");
        assertThat(sheets.get("Stations").get(1)).endsWith("|" + COSTS.stations());
        assertThat(sheets.get("Towns").get(1)).isEqualTo("Alto|Dam|10.0|160.0|41.5|45.0");
        assertThat(sheets.get("Assumptions"))
                .contains("prices.tankCost|200000.0|planning assumption", "prices.stationFixedCost|250000.0");
        assertThat(sheets.get("Notes").toString()).contains("Along this route and layout", "March 2024");
    }

    @Test
    void theReportSaysWhatIsProvenAndWhatIsAssumed() {
        assertThat(HtmlReport.of(PLAN))
                .contains("with a gap of 0.30%", "Along this route and layout", "others may cost less", "March 2024")
                .contains(
                        "<dt>prices.tankCost *</dt>",
                        "<dt>pipes.max_pressure_m *</dt>",
                        "<dt>prices.stationFixedCost</dt>")
                .contains("<tr class=\"sum\"><td>Subtotal: capital cost", ">273.87<", "2×150 PVC DEFoFo 1 MPa")
                .doesNotContain("PN1", "NaN", "<details>");
    }

    @Test
    void aStoredResultsProofHasTheScopeOfItsProcess() throws IOException {
        PlanDocument network = StoredResults.plan(StoredResults.with("/network/tradeOff/0"), Language.ENGLISH);

        assertThat(workbook(network).get("Trade-off").get(1)).endsWith("the layouts of the candidate links");
        assertThat(workbook(StoredResults.plan(StoredResults.with("/route"), Language.ENGLISH))
                        .get("Notes")
                        .toString())
                .contains("No path on the DEM's grid");
    }

    @Test
    void anAllowableLevelFarAboveIsLeftOffTheChartAndSaidToBe() {
        String report = HtmlReport.of(PLAN);

        assertThat(report).contains("allowable level, in part above the chart", "above the chart, at 291 m or more");
        assertThat(report).as("a point above a drawing's top").doesNotContainPattern("points=\"[^\"]*,-");
    }

    @Test
    void aMainOfManyReachesIsDrawnInSeveralLengthsThatHaveThemAll() {
        String report = HtmlReport.of(BuildablePlans.ofManyReaches(80));

        assertThat(report.split("aria-label=\"Profile of long", -1)).hasSize(3 + 1);
        assertThat(report.split("class=\"reach\"", -1)).hasSize(80 + 1);
        assertThat(report).doesNotContainPattern("points=\"[^\"]*(-|NaN)");
    }

    @Test
    void aLargePlanHasEveryMainButFolded() {
        String report = HtmlReport.of(BuildablePlans.ofManyMains(120));

        assertThat(report.split("<details><summary>trunk", -1)).hasSize(121);
        assertThat(report).contains("<summary>120 rows</summary>");
    }

    @Test
    void thePortugueseFilesHaveNoEnglish() throws IOException {
        PlanDocument plan = BuildablePlans.plan(Language.PORTUGUESE);
        String report = HtmlReport.of(plan).replaceAll("(?s)<style>.*</style>|<[^>]*>", " ");

        assertThat(report).contains("ferro fundido dúctil K7", "março de 2024", "nível estático", "273,87");
        assertThat(report + workbook(plan))
                .doesNotContainPattern(PortugueseExportTest.ENGLISH)
                .doesNotContain("iron");
    }

    private static ObjectNode stored() {
        return (ObjectNode) new JsonMapper().readTree(ResultJson.write(PLAN.result()));
    }

    private static List<NamedCsvRecord> csv(Sheet sheet) {
        return CsvReader.builder().ofNamedCsvRecord(new String(CsvExport.of(sheet), StandardCharsets.UTF_8)).stream()
                .toList();
    }

    private static double number(NamedCsvRecord row, String column) {
        return row.getField(column).isEmpty() ? 0 : Double.parseDouble(row.getField(column));
    }

    private static double sum(List<NamedCsvRecord> rows) {
        return rows.stream().mapToDouble(row -> number(row, "cost")).sum();
    }

    private static Map<String, Double> sumsByPart(List<NamedCsvRecord> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.getField("part"), Collectors.summingDouble(row -> number(row, "cost"))));
    }

    /** Each sheet's rows, with a bar between their cells. */
    private static Map<String, List<String>> workbook(PlanDocument plan) throws IOException {
        Map<String, List<String>> sheets = new HashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(XlsxExport.of(plan)))) {
            for (var sheet : workbook.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row -> row.stream()
                                        .filter(cell -> cell != null && cell.getValue() != null)
                                        .map(cell -> cell.getValue().toString())
                                        .collect(Collectors.joining("|")))
                                .toList());
            }
        }
        return sheets;
    }
}
