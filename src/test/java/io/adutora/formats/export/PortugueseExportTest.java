package io.adutora.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.engine.message.internal.Language;
import io.adutora.formats.export.epanet.EpanetExport;
import io.adutora.formats.export.report.HtmlReport;
import io.adutora.formats.export.sheet.CostSheets;
import io.adutora.formats.export.sheet.CsvExport;
import io.adutora.formats.export.sheet.MainSheets;
import io.adutora.formats.export.sheet.XlsxExport;
import io.adutora.formats.result.StoredResults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class PortugueseExportTest {
    static final Pattern ENGLISH = Pattern.compile(
            "(?i)(?<![\\w.])(the|and|of|with|from|cost|flow|pipe|mains?|source|delivery|pressure|air|drain|each|yes|true|false|above|optimal|sewer|given|tube)(?![\\w.])");

    /** An earlier result's warnings are in English only. */
    private static PlanDocument plan(ObjectNode stored, Language language) {
        ObjectNode copy = stored.deepCopy();
        copy.putArray("warnings");
        return StoredResults.plan(copy, language);
    }

    @Test
    void noReportHasEnglishWordsOrFigures() {
        for (ObjectNode stored : StoredResults.ALL) {
            String report = HtmlReport.of(plan(stored, Language.PORTUGUESE));

            assertThat(report).contains("<html lang=\"pt-BR\">", "Premissas");
            assertThat(report.replaceFirst("(?s)<style>.*</style>", "")
                            .replaceAll("<svg [^>]*aria-label=(\"[^\"]*\")", "$1<")
                            .replaceAll("<[^>]*>|\\[.*?]", " "))
                    .doesNotContainPattern(ENGLISH)
                    .doesNotContainPattern("\\d\\.(\\d{1,2}|\\d{4,})\\b");
        }
    }

    @Test
    void theReportGroupsThousandsWithPoints() {
        ObjectNode stored = StoredResults.with("/route");
        stored.withObjectProperty("costs").put("total", 1_234_567.4);

        assertThat(HtmlReport.of(plan(stored, Language.PORTUGUESE)))
                .contains("<dd>EUR 1.234.567</dd>", "adutora: captação → entrega");
    }

    @Test
    void theWorkbookIsTranslatedAndHoldsTheSameNumbers() throws IOException {
        for (String member : List.of("/route", "/network/tradeOff/0", "/wastewater", "/equity")) {
            List<Object> portuguese = cells(plan(StoredResults.with(member), Language.PORTUGUESE));
            List<Object> english = cells(plan(StoredResults.with(member), Language.ENGLISH));

            assertThat(portuguese)
                    .contains("Planilha de quantidades", "Custo unitário")
                    .doesNotHaveAnyElementsOfTypes(Boolean.class);
            assertThat(portuguese.toString()).doesNotContainPattern(ENGLISH);
            assertThat(portuguese.stream().filter(BigDecimal.class::isInstance))
                    .isNotEmpty()
                    .isEqualTo(english.stream()
                            .filter(BigDecimal.class::isInstance)
                            .toList());
        }
    }

    @Test
    void filesForProgramsAreTheSameInBothLanguages() {
        ObjectNode route = StoredResults.with("/route");
        List<Function<PlanDocument, Object>> files = List.of(
                EpanetExport::of,
                plan -> CsvExport.of(CostSheets.costs(plan)),
                plan -> CsvExport.of(MainSheets.profile(plan)));

        assertThat(files)
                .allSatisfy(file -> assertThat(file.apply(plan(route, Language.PORTUGUESE)))
                        .isEqualTo(file.apply(plan(route, Language.ENGLISH))));
    }

    /** With the name of each sheet before its cells. */
    private static List<Object> cells(PlanDocument plan) throws IOException {
        List<Object> cells = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(XlsxExport.of(plan)))) {
            for (var sheet : workbook.getSheets().toList()) {
                cells.add(sheet.getName());
                sheet.read()
                        .forEach(row ->
                                row.stream().filter(Objects::nonNull).forEach(cell -> cells.add(cell.getValue())));
            }
        }
        return cells;
    }
}
