package io.adutora.formats.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.formats.Damage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is a kind, a collection, the table merged into it, the upload's parameters, the rows that result, and a warning or none. */
class MergeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ nome,cota|OLHO D AGUA,1|Xique-Xique,2 ¦ Município,População|Xique Xique (BA),70|Olho-d’Água (PB),50 ¦ ¦ OLHO D AGUA elevation_m=1 population=50|Xique-Xique elevation_m=2 population=70 ¦
            TOWNS ¦ nome,estado|Iracema,Ceará ¦ nome,pop|Iracema (RR),9|Iracema (CE),5 ¦ ¦ Iracema population=5 ¦ not added: Iracema (RR)
            TOWNS ¦ nome|Iracema|Alfa ¦ nome,pop|Iracema (RR),9|Iracema (CE),5|Alfa,1 ¦ ¦ Iracema|Alfa population=1 ¦ stay as they were: Iracema
            TOWNS ¦ nome,uf|Iracema,CE|Alfa,CE ¦ nome,uf,pop|Iracema,RR,9|Alfa,CE,1 ¦ ¦ Iracema|Alfa population=1 ¦ not added: Iracema
            TOWNS ¦ nome,uf|Iracema,CE|Iracema,RR ¦ nome,uf,pop|Iracema,RR,9 ¦ ¦ Iracema (CE)|Iracema (RR) population=9 ¦ stay as they were: Iracema (CE)
            TOWNS ¦ nome,CD_MUN|Itapagé,2306306|Alfa,2300101 ¦ COD. UF,COD. MUNIC,NOME DO MUNICÍPIO,pop|23,6306,Itapajé,5|23,00101,Alfa,7 ¦ ¦ Itapagé population=5|Alfa population=7 ¦ names differ: Itapagé and Itapajé
            TOWNS ¦ nome,codigo_ibge|Alfa,2300101 ¦ cod_mun,pop|230010,7 ¦ ¦ Alfa population=7 ¦
            TOWNS ¦ id,name|2300101,Alfa|2300150,Beta ¦ Município,pop|Beta (CE),7|Alfa (CE),5 ¦ ¦ 2300101 population=5|2300150 population=7 ¦
            TOWNS ¦ id,name|2300101,Alfa ¦ Cód.,Município,pop|2300101,Alfa (CE),5 ¦ ¦ 2300101 population=5 ¦
            TOWNS ¦ id,nome|1,Alfa|2,Beta ¦ id,nome,pop|1,Beta,7|2,Alfa,5 ¦ ¦ 1 population=5|2 population=7 ¦
            TOWNS ¦ nome|Poço (1)|Alfa ¦ nome,pop|Poço (2),5|Alfa,7 ¦ ¦ Poço (1)|Alfa population=7 ¦ not added: Poço (2)
            TOWNS ¦ nome,uf|Bom Jesus,PI|Alfa,RN ¦ Cód.,Município,pop|2401701,Bom Jesus,9|2400109,Alfa,5 ¦ ¦ Bom Jesus|Alfa population=5 ¦ not added: Bom Jesus
            TOWNS ¦ nome|Quixadá ¦ Município,pop|231130 QUIXADA,88 ¦ ¦ Quixadá population=88 ¦
            TOWNS ¦ localidade,NM_MUN,CD_MUN|Juatama,Quixadá,2311306|Choró,Choró,2303931 ¦ CD_MUN,pop|2311306,88|2303931,12 ¦ ¦ Juatama|Choró population=12 ¦ stay as they were: Juatama
            TOWNS ¦ nome|Porto Velho ¦ nome,pop|Porto Velho (1),5 ¦ ¦ Porto Velho population=5 ¦ names differ: Porto Velho and Porto Velho (1)
            TOWNS ¦ nome|Alfa|Beta ¦ nome,pop|Alfa,5 ¦ set=population:0 ¦ Alfa population=5|Beta population=0 ¦ stay as they were: Beta
            TOWNS ¦ nome|Alfa|Beta ¦ nome,pop|Alfa,5 ¦ matchedOnly=true ¦ Alfa population=5 ¦ were left out: Beta
            TOWNS ¦ nome,pop,cota|Alfa,5,80 ¦ nome,pop,cota|Alfa,6, ¦ ¦ Alfa elevation_m=80 population=6 ¦ population (1 rows)
            TOWNS ¦ nome,pop|Alfa,5 ¦ nome,lon,lat|Alfa,-39,-5 ¦ ¦ Alfa lat=-5 lon=-39 population=5 ¦
            TOWNS ¦ nome,lon,lat|Alfa,-39,-5 ¦ nome,pop,lon,lat|Alfa,5,-38,-4 ¦ ¦ Alfa lat=-5 lon=-39 population=5 ¦ keep their own
            TOWNS ¦ nome,ano,pop|Alfa,2022,70 ¦ nome,ano,pop|Alfa,2010,50 ¦ ¦ Alfa pop_2010=50 pop_2022=70 population=70 ¦ already have a later count
            TOWNS ¦ nome,ano,pop|Alfa,2010,50 ¦ nome,pop_2022|Alfa,70 ¦ ¦ Alfa pop_2010=50 pop_2022=70 population=70 ¦
            SOURCES ¦ nome,município|Umari,Crato|Umari,Madalena|Cedro,Quixadá ¦ Açude,Município,Q90 (L/s)|Açude Umari,Madalena,5|Barragem Cedro,Quixadá,7 ¦ ¦ Umari (Crato)|Umari (Madalena) q90_lps=5|Cedro q90_lps=7 ¦ stay as they were: Umari (Crato)
            SOURCES ¦ nome,CD_MUN|Grande,2300101|Cedro,2300150 ¦ nome,CD_MUN,yield_lps|Novo,2300101,5|Cedro,2300150,7 ¦ ¦ Grande|Cedro yield_lps=7 ¦ not added: Novo
            LINKS ¦ de,para|A,B|B,A ¦ from,to,quote|b,a,0 ¦ ¦ row 2 from=A to=B|row 3 from=B quote=0 to=A ¦ stay as they were: row 2
            LINKS ¦ id,de,para|L1,A,B|L2,A,B ¦ id,required|L2,sim ¦ ¦ L1 from=A required=false to=B|L2 from=A required=true to=B ¦ stay as they were: L1
            HOUSES ¦ id,cota,moradores,diameter_mm,length_m|1,90,4,20,100 ¦ id,manifold|1,N ¦ ¦ 1 diameter_mm=20 elevation_m=90 length_m=100 manifold=N residents=4 ¦
            """)
    void addsTheColumnsOfTheRowsThatMatch(
            Kind kind, String current, String table, String query, String rows, String warning) {
        CollectionReader.Contents merged = TypedTable.merge(kind, TypedTable.read(kind, current, null), table, query);
        assertThat(TypedTable.planned(kind, merged)).isEqualTo(rows);
        TypedTable.assertWarns(merged, warning);
        assertThat(merged.items())
                .allSatisfy(item -> assertThat(merged.columns())
                        .containsAll(item.properties().keySet()));
    }

    @Test
    void aFileThatMatchesNothingOrMatchesTwiceIsRefused() {
        CollectionReader.Contents towns = TypedTable.towns("nome|Alfa");
        assertThatThrownBy(() -> TypedTable.merge(Kind.TOWNS, towns, "nome,pop|Beta,5", null))
                .hasMessageContainingAll("merge: No row", "has Alfa", "has Beta", "columns=id:");
        assertThatThrownBy(() -> TypedTable.merge(Kind.TOWNS, towns, "nome,sexo,pop|Alfa,Total,5|Alfa,Homens,2", null))
                .hasMessageContaining("where=sexo:Total");
    }

    @Test
    void damagedTablesAndParametersGiveAResultOrARefusal() throws IOException {
        CollectionReader.Contents towns = TypedTable.towns("nome,CD_MUN|Alfa,2300101|Beta,2300150");
        String request =
                "columns=population_thousands:Valor,year:Ano,lat_south:Lat&where=uf:CE,id:not:Gama&set=elevation_ft:1,5"
                        + "?Variável - População|Cód.;Município;Ano;Valor;Unidade;Lat;Min;Lon|2300101;Alfa (CE);2010;1,5;Pessoas;5;30;-39"
                        + "|2300101;Alfa (CE);2022;2*;Pessoas;5;30;-39|2300150;Beta (CE);2022;...;;4;0;-38|2300200;Gama (CE);2022;3;;4;0;-38|Fonte: inventada";
        Damage.Reading merge = bytes -> {
            String[] parts = (new String(bytes, StandardCharsets.UTF_8) + "?").split("\\?", -1);
            assertThat(TypedTable.merge(Kind.TOWNS, towns, parts[1], parts[0]).items())
                    .hasSize(2);
        };
        merge.read(request.getBytes(StandardCharsets.UTF_8));
        Damage.tryDamaged(request.getBytes(StandardCharsets.UTF_8), "", merge);
    }

    @Test
    void aTableOfClassesPricesEveryZoneOfEach() {
        String line =
                "{'type':'Feature','properties':{'highway':'%s'},'geometry':{'type':'LineString','coordinates':[[0,0],[1,1]]}}";
        String roads = Stream.of("trunk", "track", "trunk")
                .map(line::formatted)
                .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
                .replace('\'', '"');
        CollectionReader.Contents zones = TypedTable.read(Kind.ZONES, roads, "columns=id:highway&set=crossing_cost:1");
        assertThat(TypedTable.planned(
                        Kind.ZONES, TypedTable.merge(Kind.ZONES, zones, "nome,crossing_cost|trunk,900|track,20", null)))
                .isEqualTo("trunk crossing_cost=900|track crossing_cost=20|trunk crossing_cost=900");
    }
}
