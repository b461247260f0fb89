package io.adutora.formats.table;

import static io.adutora.formats.table.Books.fixture;
import static io.adutora.formats.table.Books.inline;
import static io.adutora.formats.table.Books.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedResultsTest {
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

    /** The cells go down from B2. */
    private static List<Object> column(String settings, String... cells) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            rows.append("<row>" + inline("town " + i) + "<c>" + cells[i] + "</c></row>");
        }
        return new ArrayList<>(
                values(Books.xlsx(rows.toString(), "", settings), null).values());
    }

    private static String zero(String formula) {
        return "<f>" + formula.replace("<", "&lt;") + "</f><v>0</v>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B2*0",
                "B2-$B$3*2",
                "C9",
                "SUM(B2:B3)-15",
                "IF(B2>=B3,0,1)",
                "IF(A2=\"Town 0\",0,1)",
                "IF(B2<>\"\",0,1)",
                "MAX(0,B3-B2)",
                "ROUND(B2*1%,0)",
                "-(2^3)+8"
            })
    void aTrueZeroIsRead(String formula) throws IOException {
        assertThat(column(RECALCULATE, "<v>10</v>", "<v>5</v>", zero(formula))).containsExactly(10L, 5L, 0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B2*0.002", "SUM(B2:B3)", "IF(B2<B3,0,1)", "MIN(B2,B3)", "AVERAGE(B2:B3)", "ABS(-B2)"})
    void aFalseZeroIsNotReadWhateverTheFileSays(String formula) throws IOException {
        for (String settings : List.of(RECALCULATE, "")) {
            assertThat(column(settings, "<v>10</v>", "<v>5</v>", zero(formula))).endsWith("=" + formula);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"VLOOKUP(A2,C:D,2)", "Other!A1", "B2", "1/C9", "SUM(C:C)", "rate*2"})
    void aZeroThatCannotBeCheckedNeedsASignOfCalculation(String formula) throws IOException {
        assertThat(column(RECALCULATE, zero(formula))).containsExactly("=" + formula);
        assertThat(column("", zero(formula))).containsExactly(0L);
        assertThat(column(RECALCULATE, zero(formula), "<f>1+1</f><v>2</v>")).containsExactly(0L, 2L);
        assertThat(column("", zero(formula), zero("1+1"))).containsExactly("=" + formula, "=1+1");
    }

    @Test
    void aPlaceholderConfirmsNoOther() throws IOException {
        assertThat(column(RECALCULATE, zero("B3*2"), zero("1+1"), zero("B3*2")))
                .containsExactly("=B3*2", "=1+1", "=B3*2");
        assertThat(column(RECALCULATE, zero("B3*2"), zero("1-1"))).containsExactly(0L, 0L);
    }

    @Test
    void aFormulaForSeveralCellsIsCheckedInEach() throws IOException {
        String master = "<f t='shared' si='0' ref='B4:B5'>B2-1</f><v>0</v>";
        assertThat(column(RECALCULATE, "<v>1</v>", "<v>2</v>", master, "<f t='shared' si='0'/><v>0</v>"))
                .containsExactly(1L, 2L, 0L, "=B2-1");
        assertThat(column(RECALCULATE, "<f t='array' ref='B2:B3'>C2:C3+1</f><v>0</v>", "<v>0</v>", "<v>0</v>"))
                .containsExactly("=C2:C3+1", "=C2:C3+1", 0L);
    }

    @Test
    void noWritersPlaceholderIsRead() throws IOException {
        assertThat(values(fixture("uncalculated.xlsx"), null))
                .containsEntry("product", "=B5*2")
                .containsEntry("empty", "=IF(B5>0,\"\",1)");
        assertThat(values(fixture("uncalculated.xls"), null))
                .containsEntry("product", "=B2*2")
                .containsEntry("guarded", "=IF(B2=\"\",\"\",B2)");
        byte[] xls = Books.xls(sheet -> {
            sheet.createRow(1).createCell(0).setCellValue("a");
            sheet.getRow(1).createCell(1).setCellFormula("LEN(A2)");
        });
        assertThat(values(xls, null)).containsEntry("a", "=LEN(A2)");
        String row =
                "<table-row><table-cell value-type='float' value='%s'/><table-cell formula='of:=[.A2]*2' %s/></table-row>";
        String rows = row.formatted(1, "") + row.formatted(2, "value-type='float' value='0'");
        assertThat(values(Books.ods(Books.flatOds(rows)), null).values()).containsExactly("=A2*2", "=A2*2");
    }
}
