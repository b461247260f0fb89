package io.adutora.formats.collection;

import static io.adutora.formats.collection.TypedTable.assertWarns;
import static io.adutora.formats.collection.TypedTable.planned;
import static io.adutora.formats.collection.TypedTable.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            TOWNS@ id,population,Reservatório|A,5,sim|B,6,@ A population=5 tank=true|B population=6 tank=false@
            TOWNS@ id,population,Reservatório|A,5,Orós|B,6,Castanhão@ A population=5|B population=6@
            TOWNS@ id,population,tank|A,5,North|B,6,@ A population=5 tank=North|B population=6@ 1 cell cannot be read as tank
            TOWNS@ id,population,tank,Tank|A,5,yes,no@ A population=5 tank=true@
            TOWNS@ id,population,rank|A,5,1@ A population=5@
            TOWNS@ id,ano,population,tank|A,2010,5,no|A,2022,6,yes@ A pop_2010=5 pop_2022=6@
            LINKS@ id;de;para;Existente;DN;Pressão máxima (bar);Rugosidade|L;A;B;sim;300;10;0,5@ L diameter_mm=300 existing=true from=A max_pressure_m=100 roughness_mm=0.5 to=B@
            LINKS@ id,from,to,diameter_mm|L,A,B,DN 300@ L diameter_mm=DN 300 from=A to=B@ is not a number
            LINKS@ id,from,to,Existente|L,A,B,sim|M,B,C,sin@ L existing=true from=A to=B|M existing=sin from=B to=C@ is neither yes nor no
            LINKS@ id,from,to,existing,diameter_mm|L,A,B,yes,0.3@ L diameter_mm=0.3 existing=true from=A to=B@ metres or inches: L (0.3)
            LINKS@ id,from,to,diameterMm,maxPressureM,pipeCost|L,A,B,300,42,9@ L diameter_mm=300 from=A to=B@
            LINKS@ id;from;to;rise_m;length_m;roughness_mm|L;A;B;2,5;1.200;0.1@ L from=A length_m=1200 rise_m=2.5 roughness_mm=0.1 to=B@
            """)
    void readsWhatItCanAndRefusesNothing(Kind kind, String table, String expected, String warning) {
        CollectionReader.Contents read = read(kind, table, null);
        assertThat(planned(kind, read)).isEqualTo(expected);
        assertWarns(read, warning);
    }

    @Test
    void aPlansPressureIsKeptUnderANameThatNoJobTakesForARating() {
        assertThat(read(Kind.LINKS, "from,to,maxPressureM,pipeCost|A,B,42,9", null)
                        .columns())
                .containsExactly("from", "to", "maxPressureM_in_file", "pipeCost");
    }

    @Test
    void aColumnThatTheUserNamesMustBeOfItsType() {
        assertThatThrownBy(() -> read(Kind.LINKS, "from,to,size|A,B,DN 300", "columns=diameter_mm:size"))
                .hasMessageContaining("not a number");
    }
}
