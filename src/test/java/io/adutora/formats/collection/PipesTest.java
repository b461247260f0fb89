package io.adutora.formats.collection;

import static io.adutora.formats.collection.TypedTable.assertWarns;
import static io.adutora.formats.collection.TypedTable.merge;
import static io.adutora.formats.collection.TypedTable.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.SewerPipe;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipesTest {
    private static final String HEADER = "id,use,diameter_mm,inner_mm,max_pressure_m,roughness_mm,price_per_m|";
    private static final String SOUND = HEADER + "A,pressure,100,,100,0.06,150|";

    private static PriceBook book(CollectionReader.Contents contents) {
        return PipeRows.book(contents.items(), 0.125);
    }

    @Test
    void readsABrazilianPriceTable() {
        CollectionReader.Contents read = read(Kind.PIPES, """
                Tabela de preços de 2024
                Código;Uso;Material;Classe;Unidade;DN;Diâmetro interno (mm);Pressão máxima (MPa);Rugosidade (mm);Preço (R$/m)
                I1;Água;Ferro dúctil;K7;m;1.000;1.019,6;2,2;0,1;R$ 4.883,25
                I2;ESGOTO;PVC;JEI;m;150;;;;R$ 76,16
                """, null);
        assertThat(book(read))
                .isEqualTo(new PriceBook(
                        List.of(new PressurePipe("I1", "Ferro dúctil", "K7", 1000, 1019.6, 220, 0.1, 4883.25)),
                        List.of(new SewerPipe("I2", "PVC", "JEI", 150, 150, 76.16))));
        assertWarns(read, null);
    }

    @Test
    void fourColumnsAreEnough() {
        assertThat(book(read(Kind.PIPES, "id,diameter_mm,max_pressure_m,price_per_m|A,100,60,150", null))
                        .pressurePipes())
                .containsExactly(new PressurePipe("A", "", "PN 6", 100, 100, 60, 0.125, 150));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            id,Diameter (inches),Rating (psi),Price|A,6,200,150; ; 152.4; 140
            id,Diâmetro (m),PN (bar),Custo por metro|A,0.3,16,150; ; 300; 160
            id,D,PN,price_per_m|A,4,750,150; columns=diameter_in:D,max_pressure_kpa:PN; 101.6; 75
            id,diameter_mm,price_per_m|A,100,150; set=max_pressure_mpa:1; 100; 100
            id,dn,Pressão de serviço (kgf/cm²),preco_por_m|A,100,7.5,150; ; 100; 75
            """)
    void convertsUnits(String table, String query, double diameterMm, double ratingM) {
        PressurePipe pipe = book(read(Kind.PIPES, table, query)).pressurePipes().get(0);
        assertThat(List.of(pipe.diameterMm(), pipe.maxPressureM())).containsExactly(diameterMm, ratingM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            B,pressure,150,,,0.06,200; max_pressure_m; book.noRating
            B,,150,,-,0.06,200; max_pressure_m; book.noRating
            A,pressure,150,,100,0.06,200; id; collection.duplicateId
            ,pressure,150,,100,0.06,200; id; column.emptyCell
            B,gravity,150,,,,200; use; book.unknownUse
            B,pressure,0,,100,0.06,200; diameter_mm; column.notPositive
            B,pressure,150,,0,0.06,200; max_pressure_m; column.notPositive
            B,pressure,150,,PN10,0.06,200; max_pressure_m; column.notANumber
            B,pressure,150,,1000000,0.06,200; max_pressure_m; book.figureTooLarge
            B,pressure,150,,100,-1,200; roughness_mm; column.negative
            B,pressure,150,,100,130,200; roughness_mm; book.tooRough
            B,sewer,150,,,,-200; price_per_m; column.notPositive
            B,sewer,150,,,,; price_per_m; column.emptyFigure
            B,pressure,150,15.6,100,0.06,200; inner_mm; book.boreFarFromNominal
            B,pressure,150,250,100,0.06,200; inner_mm; book.boreFarFromNominal
            """)
    void refusesARowOnce(String row, String field, String code) {
        assertThat(catchThrowableOfType(BadInputException.class, () -> read(Kind.PIPES, SOUND + row, null))
                        .faults())
                .extracting(Fault::row, Fault::field, fault -> fault.message().code())
                .containsExactly(tuple(3, field, code));
    }

    @Test
    void aMissingColumnOfRatingsIsOneFault() {
        assertThat(catchThrowableOfType(
                                BadInputException.class,
                                () -> read(Kind.PIPES, "id,dn,PN,price_per_m|A,100,10,150|B,150,10,200", null))
                        .faults())
                .singleElement()
                .asString()
                .contains("max_pressure_bar", "PN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            B,pressure,150,156.4,100,0,200;
            B,pressure,150,,16,0.06,200; look like bar or MPa: B (16)
            B,pressure,150,,1000,0.06,200; few pipes bear so much: B (1000)
            B,pressure,0.15,,100,0.06,200; metres or inches: B (0.15)
            B,pressure,6,,100,0.06,200; metres or inches: B (6)
            B,pressure,150,,100,0.00006,200; look like metres: B (0.00006)
            B,pressure,150,,100,0.06,200|C,pressure,200,,100,0.06,38446; than the rest: C (38446)
            """)
    void doubts(String rows, String warning) {
        assertWarns(read(Kind.PIPES, SOUND + rows, null), warning);
    }

    @Test
    void doubtsAPriceThatIsNotForAMetre() {
        assertWarns(
                read(Kind.PIPES, "id,unid,dn,max_pressure_m,preço|A,M,100,100,150|B,barra,100,100,900", null),
                "not sold by the metre: B.");
    }

    @Test
    void aLayerLosesItsShapes() {
        CollectionReader.Contents read =
                read(Kind.PIPES, "id,dn,max_pressure_m,price_per_m,wkt|A,100,100,150,POINT (1 2)", null);
        assertThat(read.items().get(0).geometry()).isNull();
        assertWarns(read, "kind=links");
    }

    @Test
    void aMergeMatchesWholeIdsAndKeepsTheRules() {
        CollectionReader.Contents current =
                read(Kind.PIPES, HEADER + "PN12.5-50,,50,,125,,30|PN125-50,,50,,125,,40|S-150,sewer,150,,,,70", null);
        PriceBook merged = book(merge(Kind.PIPES, current, "id,preço|pn125-50,44|S-150,77", null));
        assertThat(merged.pressurePipes()).extracting(PressurePipe::pricePerM).containsExactly(30.0, 44.0);
        assertThat(merged.sewerPipes()).extracting(SewerPipe::pricePerM).containsExactly(77.0);
        assertThatThrownBy(() -> merge(Kind.PIPES, current, "id,use|S-150,pressure", null))
                .hasMessageContaining("S-150 has no rating");
    }
}
