package io.adutora.formats.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.formats.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as governments publish them. Each case is a kind, a table, the upload's parameters, the rows read, and a warning or none. */
class PublishedTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ Tabela 1 - População residente|Município,Ano|Município,2010,2022|Alfa (CE),4000,5200|Fonte: IBGE||Notas|1 - Em 2010 a amostra|Legenda|Símbolo,Significado|0,Zero|X,Valor inibido ¦ ¦ Alfa (CE) pop_2010=4000 pop_2022=5200 ¦
            TOWNS ¦ Variável - População residente (Pessoas);|Município;Ano|;2022|Alfa;2000|Beta;1990 ¦ ¦ Alfa pop_2022=2000|Beta pop_2022=1990 ¦
            TOWNS ¦ Variável - População (Mil pessoas)|Cód.;Município;Ano|Cód.;Município;2022|2300101;Alfa;12,5 ¦ ¦ Alfa pop_2022=12500 ¦
            TOWNS ¦ Variável - População residente (Pessoas)|Município,Ano x Situação do domicílio|Município,2010,,2022,|Município,Total,Urbana,Total,Urbana|Alfa,50,30,70,45 ¦ ¦ Alfa pop_2010=50 pop_2022=70 ¦
            TOWNS ¦ Variável - População residente (Pessoas)|Município,Ano x Situação do domicílio|Município,2010,,2022,|Município,Total,Urbana,Total,Urbana|Alfa,50,30,70,45 ¦ columns=pop_2010:2010 Urbana,pop_2022:2022urbana ¦ Alfa pop_2010=30 pop_2022=45 ¦
            TOWNS ¦ Município;População;;Cota|;2010;2022;|Alfa;50;70;200 ¦ ¦ Alfa elevation_m=200 pop_2010=50 pop_2022=70 ¦
            TOWNS ¦ Município;Coordenadas;;Habitantes|;Latitude;Longitude;|Alfa;-5,1;-39,2;70 ¦ ¦ Alfa lat=-5.1 lon=-39.2 population=70 ¦
            TOWNS ¦ Nome;Demanda;Cota|;(m³/h);m|Alfa;90;200 ¦ ¦ Alfa demand_lps=25 elevation_m=200 ¦
            TOWNS ¦ Nome;Vazão|-;m3/s|Alfa;0,5 ¦ ¦ Alfa demand_lps=500 flow_lps=500 ¦
            SOURCES ¦ ;Vazão (m³/s);|Açude;Q90;Q98|Cedro;0,35;0,2 ¦ ¦ Cedro q90_lps=350 q98_lps=200 ¦
            TOWNS ¦ ,Towns of the valley|id,population,notes|a,5,x ¦ ¦ a population=5 ¦
            TOWNS ¦ Municípios|Município;2010;2022|Alfa;50;70 ¦ columns=pop_2010:2010,pop_2022:2022 ¦ Alfa pop_2010=50 pop_2022=70 ¦
            TOWNS ¦ Município;1991;2000|Alfa;50;70 ¦ ¦ Alfa pop_1991=50 pop_2000=70 ¦ does not say what they count
            TOWNS ¦ Tabela 2 - População residente e taxa|Variável - Taxa de crescimento (%)|Município,Ano|Município,2022|Alfa,1.2 ¦ ¦ Alfa ¦ no flow, yield or population
            TOWNS ¦ Variável - Domicílios (Unidades)|Município,Ano|Município,2022|Alfa,900 ¦ ¦ Alfa ¦ no flow, yield or population
            TOWNS ¦ id,population|Fonte Boa,5|Nota: as seguintes são rurais|Beta,7|id,population|Gama,9|(1) Estimativa, sujeita a revisão ¦ ¦ Fonte Boa population=5|Beta population=7|Gama population=9 ¦
            TOWNS ¦ id,population|Alfa,5|Os dados de 2022 ainda estão sujeitos a revisão ¦ ¦ Alfa population=5 ¦ left out as remarks: 3
            TOWNS ¦ id,population|Alfa,5|Fonte: IBGE||Variável - Área|id,population|Alfa,300 ¦ ¦ Alfa population=5 ¦ Another table starts at line 6
            TOWNS ¦ id,population|Alfa,5|Notas|"Sem fim ¦ ¦ Alfa population=5 ¦ stray quotation mark
            TOWNS ¦ População residente|Município;Ano|;2022|Alfa;2022|Beta;70 ¦ ¦ Alfa pop_2022=2022|Beta pop_2022=70 ¦
            TOWNS ¦ Variável - População residente|Município;Ano x Sexo|;2022|;Total|Alfa;70 ¦ ¦ Alfa pop_2022=70 ¦
            TOWNS ¦ Município;Variável|;População residente (Pessoas)|Alfa;70 ¦ ¦ Alfa population=70 ¦
            TOWNS ¦ Municípios com mais de 50 mil habitantes|Município;População|Alfa;70000 ¦ ¦ Alfa population=70000 ¦
            TOWNS ¦ Consumo de água da população|Município;2010|Alfa;70 ¦ ¦ Alfa ¦ columns=pop_2010:2010
            SOURCES ¦ nome;yield_lps|Fonte: Azul;300 ¦ ¦ Fonte: Azul yield_lps=300 ¦
            LINKS ¦ de,para,length_m|A,B,50|Nota: a medir|B,C, ¦ ¦ row 2 from=A length_m=50 to=B ¦ left out as remarks: 4
            TOWNS ¦ id,population|x,2000|Cota,1999 ¦ ¦ x population=2000|Cota population=1999 ¦
            LINKS ¦ id,from,to,|,A,B,old|k,B,C, ¦ ¦ row 2 from=A to=B|k from=B to=C ¦
            """)
    void findsTheHeaderAndTheNotes(Kind kind, String table, String query, String rows, String warning) {
        check(kind, table, query, rows, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ Município,Ano,População|Alfa,2022,70|Alfa,2010,50|Beta,2010,...|Beta,2022,9 ¦ ¦ Alfa pop_2010=50 pop_2022=70|Beta pop_2022=9 ¦ no figure
            TOWNS ¦ Município,Ano,População|Alfa,2018,70 ¦ ¦ Alfa pop_2018=70 population=70 ¦
            TOWNS ¦ nome,ano,população|Alfa,1870,70|Beta,1953,9 ¦ ¦ Alfa population=70|Beta population=9 ¦
            TOWNS ¦ nome,uf,ano,pop|Alfa,PI,2010,1|Alfa,RN,2010,20|Alfa,PI,2022,3|Alfa,RN,2022,40 ¦ ¦ Alfa (PI) pop_2010=1 pop_2022=3|Alfa (RN) pop_2010=20 pop_2022=40 ¦ share a name
            TOWNS ¦ nome,quando,Valor|Alfa,2010,50|Alfa,2022,70 ¦ columns=year:quando,population:Valor ¦ Alfa pop_2010=50 pop_2022=70 ¦
            TOWNS ¦ nome,ano,sexo,pop|Alfa,2010,Total,50|Alfa,2010,Homens,24|Alfa,2022,Total,70 ¦ where=sexo:total ¦ Alfa pop_2010=50 pop_2022=70 ¦
            """)
    void readsYearsInAColumn(Kind kind, String table, String query, String rows, String warning) {
        check(kind, table, query, rows, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ CD_MUN;NM_MUN;POP_2022;ALT|2300101;Abaiara;10038;380,5 ¦ ¦ Abaiara elevation_m=380.5 pop_2022=10038 ¦
            TOWNS ¦ UF;COD. UF;COD. MUNIC;NOME DO MUNICÍPIO;POPULAÇÃO ESTIMADA (1)|CE;23;00101;Abaiara;10.351(1) ¦ ¦ Abaiara population=10351 ¦ Footnote
            TOWNS ¦ Localidade;Município;Pop. (hab)|Poço;Serra;40|Lagoa;Serra;70 ¦ ¦ Poço population=40|Lagoa population=70 ¦
            TOWNS ¦ Localidade;Município;População|Sede;Alfa;40|Sede;Beta;70 ¦ ¦ Alfa population=40|Beta population=70 ¦
            SOURCES ¦ Município;Açude;Vazão regularizada (m³/s)|Serra;Grande;1,5|Serra;Novo;0,02 ¦ ¦ Grande yield_lps=1500|Novo yield_lps=20 ¦
            SOURCES ¦ nome,Q90 (hm³/ano),Q95 [L.s⁻¹],q98_m3_h|A,31.536000,900,2880 ¦ ¦ A q90_lps=1000 q95_lps=900 q98_lps=800 ¦
            SOURCES ¦ nome;Q90|A;0,35 ¦ ¦ A ¦ columns=q90_lps:Q90, with q90_m3h or q90_m3s
            SOURCES ¦ nome;Q90|A;0,35 ¦ columns=q90_m3s:Q90 ¦ A q90_lps=350 ¦
            SOURCES ¦ Vazões em m³/s|nome;vazão|A;2 ¦ ¦ A yield_lps=2 ¦ names no unit
            TOWNS ¦ nome;Demanda em 2035 (m3/dia)|A;864 ¦ ¦ A demand_lps=10 ¦
            TOWNS ¦ Município [-];População no último censo - pessoas [2022];Altitude da sede (m)|A;70;200 ¦ ¦ A elevation_m=200 pop_2022=70 ¦
            SOURCES ¦ Reservatório;Vazão regularizada 90% (m³/s)|A;0,5 ¦ ¦ A q90_lps=500 ¦
            TOWNS ¦ id,demand_lps,elevation_m,lon,lat|,L/s,m,-,-|A,5,200,-39,-5|------,--- ¦ ¦ A demand_lps=5 elevation_m=200 lat=-5 lon=-39 ¦
            TOWNS ¦ id,population,elevation_m|,hab,(ft)|A,5,200 ¦ ¦ A population=5 ¦ 'elevation_m (ft)' is kept
            TOWNS ¦ id;população|A;5,000E+03 ¦ ¦ A population=5000 ¦
            TOWNS ¦ id,pop_2010,|A,5,7 ¦ ¦ A pop_2010=5 ¦ no header, and no planner reads them: column_3
            TOWNS ¦ nome;pop;Latitude (graus);LONG_GRAUS|A;5;2,82;-60,67 ¦ ¦ A lat=2.82 lon=-60.67 population=5 ¦
            TOWNS ¦ nome;pop;Latitude (WGS84);Longitude (degrees)|A;5;2,82;60,67 ¦ ¦ A lat=2.82 lon=60.67 population=5 ¦
            TOWNS ¦ nome;Demanda (mil m³/dia)|A;8,64 ¦ ¦ A demand_lps=100 ¦
            TOWNS ¦ nome;Demanda (10³ m³/dia)|A;8,64 ¦ ¦ A demand_lps=100 ¦
            TOWNS ¦ nome;demanda_1000_m3_ano|A;3153,6 ¦ ¦ A demand_lps=100 ¦
            SOURCES ¦ nome;Vazão (milhões de m³/ano);Q90 (Ml/d)|A;31,5360;8,64 ¦ ¦ A q90_lps=100 yield_lps=1000 ¦
            TOWNS ¦ nome;Demanda (centenas de m³/h)|A;36 ¦ columns=demand_lps:Demanda_centenas_de_m3_h ¦ A demand_lps=36 ¦ names no unit that is known
            SOURCES ¦ Açude;Vazão|Cedro;0,35 ¦ ¦ Cedro yield_lps=0.35 ¦ columns=yield_m3h:Vazao
            SOURCES ¦ Açude;Vazão;Unidade|Cedro;0,35;m³/s|Poço;12;L/s|Seco;-; ¦ set=yield_lps:0 ¦ Cedro yield_lps=350|Poço yield_lps=12|Seco yield_lps=0 ¦ no figure
            TOWNS ¦ Variável - População residente|Município,Ano|Município,2010,,2022,|A,2452,Mil pessoas,2720,Mil pessoas ¦ ¦ A pop_2010=2452000 pop_2022=2720000 ¦
            TOWNS ¦ Población (miles de personas)|Nombre;Población|A;3334 ¦ ¦ A population=3334000 ¦
            TOWNS ¦ Population (000s)|name,population|A,799 ¦ ¦ A population=799000 ¦
            TOWNS ¦ nome,pop|A,2429|Nota: valores em mil habitantes ¦ ¦ A population=2429 ¦ names a unit, which was not applied
            LINKS ¦ Trechos (comprimentos em km)|de;para;comprimento|A;B;12,5 ¦ ¦ row 3 from=A length_m=12.5 to=B ¦ columns=length_km:comprimento
            TOWNS ¦ nome;pop;Latitude;;;Longitude;;|;;Graus;Min;Seg;Graus;Min;Seg|A;5;-5;15;0;-39;30;0 ¦ ¦ A lat=-5.25 lon=-39.5 population=5 ¦
            TOWNS ¦ nome,pop,Latitude,N/S,Longitude,E/W|A,5,5.12,S,39.12,W ¦ ¦ A lat=-5.12 lon=-39.12 population=5 ¦
            TOWNS ¦ nome,pop,lon,lat,ativa|A,5,39.12,5.12,S ¦ ¦ A lat=5.12 lon=39.12 population=5 ¦
            TOWNS ¦ População residente|Município;2020;2021;Total|231130 QUIXADA;88321;88899;177220 ¦ where=uf:CE ¦ 231130 QUIXADA pop_2020=88321 pop_2021=88899 ¦
            TOWNS ¦ População residente|Município,Ano|Município,2000,,2010,|Município,Total,Urbana,Total,Urbana|A,50,30,70,45 ¦ columns=population:2010_Urbana ¦ A pop_2010=45 population=45 ¦
            TOWNS ¦ População residente|Município,Ano|Município,2010|Município,Total,Urbana|A,70,45 ¦ columns=population:Urbana ¦ A pop_2010=45 population=45 ¦
            TOWNS ¦ Cód.;Município e Distrito;População|2311306;Quixadá (CE);88|231130605;Juatama - Quixadá (CE);3 ¦ ¦ Quixadá (CE) population=88|Juatama - Quixadá (CE) population=3 ¦ counted twice
            TOWNS ¦ Estimativas da população em 1º de julho de 2024|Município;População|A;70 ¦ ¦ A pop_2024=70 population=70 ¦
            TOWNS ¦ Cód.;Brasil, Mesorregião Geográfica e Município;População|1;Brasil;900|2304;Sertões (CE);300|2311306;Quixadá (CE);88 ¦ ¦ Quixadá (CE) population=88 ¦ left out: Brasil, Sertões (CE)
            TOWNS ¦ Brasil, Mesorregião Geográfica e Município;População|Sertões (CE);300|Quixadá (CE);88 ¦ ¦ Sertões (CE) population=300|Quixadá (CE) population=88 ¦ counted twice
            TOWNS ¦ nome;população;Consumo per capita (L/hab/dia);Densidade (hab/km²)|A;900;150;12 ¦ ¦ A population=900 ¦
            TOWNS ¦ nome;Demanda|A;12 ¦ ¦ A demand_lps=12 ¦ columns=demand_m3h:Demanda
            TOWNS ¦ nome;população;Demanda (L/hab/dia)|A;900;150 ¦ ¦ A population=900 ¦
            TOWNS ¦ nome;Demanda 2020 (L/s);Demanda 2035 (L/s)|A;5;7 ¦ ¦ A ¦ columns=demand_lps:Demanda_2020_L_s
            TOWNS ¦ nome;Demanda 2020 (L/s);Demanda 2035 (m³/h)|A;5;36 ¦ columns=demand_lps:Demanda_2035_m3_h ¦ A demand_lps=10 ¦
            TOWNS ¦ nome;População total;População urbana|A;900;500 ¦ ¦ A population=900 ¦ To read this instead, add columns=population:Populacao_urbana
            TOWNS ¦ nome;População (mil hab.)|A;12,5|B;1,050 ¦ ¦ A population=12500|B population=1050 ¦
            TOWNS ¦ id,population,alt,elevation_ft|A,5,sim,1000 ¦ ¦ A elevation_m=304.8 population=5 ¦
            LINKS ¦ De;Para;Extensão (km);Capacidade (m³/s)|A;B;12,5;0,3 ¦ ¦ row 2 capacity_lps=300 from=A length_m=12500 to=B ¦
            HOUSES ¦ id,cota,moradores,diameter_m,comprimento|1,90,4,20,100 ¦ columns=diameter_mm:diameter_m ¦ 1 diameter_mm=20 elevation_m=90 length_m=100 residents=4 ¦
            TOWNS ¦ nome;pop;Latitude Sul;Long (°W)|A;5;4°57'36";-39,01 ¦ ¦ A lat=-4.96 lon=-39.01 population=5 ¦
            TOWNS ¦ nome;pop;Lat (S);Lon (O)|A;5;4,5;39|B;7;-2,5;60 ¦ ¦ A lat=-4.5 lon=-39 population=5|B lat=-2.5 lon=-60 population=7 ¦ both with and without
            TOWNS ¦ nome;pop;Latitude (N);Longitude (E)|A;5;4,5;-39 ¦ ¦ A lat=4.5 lon=-39 population=5 ¦
            TOWNS ¦ nome;UF;pop;lat;lon|A;CE;5;4,5;39 ¦ ¦ A lat=4.5 lon=39 population=5 ¦ their positions are not
            TOWNS ¦ nome;UF;pop;lat;lon|A;CE;5;4,5;39 ¦ columns=lat_south:lat,lon_west:lon ¦ A lat=-4.5 lon=-39 population=5 ¦
            TOWNS ¦ nome;pop;UTM E;UTM N|A;5;500000;9500000 ¦ crs=31984 ¦ A population=5 x=500000 y=9500000 ¦
            TOWNS ¦ nome;pop;UTM E;UTM N|A;5;500000;9500000 ¦ ¦ A population=5 ¦ columns=x:UTM_E
            """)
    void knowsTheUsualNamesAndUnits(Kind kind, String table, String query, String rows, String warning) {
        check(kind, table, query, rows, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ id;pop_1991;pop_2000;pop_2010;pop_2022;cota|A;...;-;X;70*;NA ¦ ¦ A pop_2022=70 ¦ read as no figure
            TOWNS ¦ id;população|A;(1) 10.351|B;2 300¹|C;41 (*) ¦ ¦ A population=10351|B population=2300|C population=41 ¦ Footnote
            LINKS ¦ de,para,two_way|A,B,X|B,C,- ¦ ¦ row 2 from=A to=B two_way=true|row 3 from=B to=C two_way=false ¦ no figure
            TOWNS ¦ nome;população;cota;lat;lon|A;12.500;1.050;-5.02;-39.01 ¦ ¦ A elevation_m=1050 lat=-5.02 lon=-39.01 population=12500 ¦ read as 1050
            TOWNS ¦ nome;população;cota;lat;lon|A;900;1.050;-5.02;-39.01 ¦ ¦ A elevation_m=1.05 lat=-5.02 lon=-39.01 population=900 ¦ decimalMark=comma for 1050
            TOWNS ¦ nome,demand_lps,cota|A,2.5,1.050 ¦ ¦ A demand_lps=2.5 elevation_m=1.05 ¦ '1.050'
            TOWNS ¦ nome;população;cota|A;900;1.050 ¦ decimalMark=comma ¦ A elevation_m=1050 population=900 ¦
            TOWNS ¦ nome,pop,cota|A,900,1.05|B,70,850.5 ¦ ¦ A elevation_m=1.05 population=900|B elevation_m=850.5 population=70 ¦ A (1.05 m)
            TOWNS ¦ nome,população,demand_lps,cota|A,8.920,17.500,100.125 ¦ ¦ A demand_lps=17.5 elevation_m=100.125 population=8920 ¦ read as 17.5
            TOWNS ¦ nome,pop|A,10.35 ¦ ¦ A population=10.35 ¦ not whole numbers
            TOWNS ¦ nome,pop|A,61|Subtotal,61|B,39|Total da região,100|Total Química,7 ¦ ¦ A population=61|B population=39|Total Química population=7 ¦ left out: Subtotal, Total da região
            TOWNS ¦ UF,nome,pop|CE,A,61|TOTAL,,61 ¦ ¦ A population=61 ¦ left out: TOTAL
            TOWNS ¦ Brasil e Município,População|Brasil,900|A (CE),61 ¦ ¦ A (CE) population=61 ¦ left out: Brasil
            TOWNS ¦ nome,pop|A,61|Sertão,100|B,39 ¦ ¦ A population=61|Sertão population=100|B population=39 ¦ where=id:not:Sertao
            TOWNS ¦ nome,pop|Todos,16|N,7|A,3|B,4|S,9|C,8|D,1 ¦ ¦ Todos population=16|N population=7|A population=3|B population=4|S population=9|C population=8|D population=1 ¦ other rows: Todos, N, S.
            TOWNS ¦ nome,pop|A,5|B,5|C,5|D,5 ¦ ¦ A population=5|B population=5|C population=5|D population=5 ¦
            TOWNS ¦ nome,pop|Olho d'Água,5|OLHO-DAGUA (RN),7 ¦ ¦ Olho d'Água population=5|OLHO-DAGUA (RN) population=7 ¦ Olho d'Água and OLHO-DAGUA (RN)
            TOWNS ¦ nome,pop|Bom Lugar (PI),5|Bom Lugar (RN),7|1.2,1|12,30|A,50|A',70 ¦ ¦ Bom Lugar (PI) population=5|Bom Lugar (RN) population=7|1.2 population=1|12 population=30|A population=50|A' population=70 ¦
            TOWNS ¦ nome,pop,lon,lat|Itapagé,5,-39,-3|Itapajé,7,-39,-3 ¦ ¦ Itapagé lat=-3 lon=-39 population=5|Itapajé lat=-3 lon=-39 population=7 ¦ same position
            TOWNS ¦ codigo_ibge,nome,pop|2201903,Bom Lugar,5|2401701,Bom Lugar,7 ¦ ¦ Bom Lugar (PI) population=5|Bom Lugar (RN) population=7 ¦ share a name
            SOURCES ¦ nome,município,estado,vazão|Umari,Crato,Ceará,5|Umari,Madalena,Ceará,7 ¦ ¦ Umari (Crato) yield_lps=5|Umari (Madalena) yield_lps=7 ¦ share a name
            """)
    void letsNothingDoubtfulPassInSilence(Kind kind, String table, String query, String rows, String warning) {
        check(kind, table, query, rows, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ id,NM_MUN,n|7,Alfa,50 ¦ columns=id:nm_mun,population:N ¦ Alfa population=50 ¦
            TOWNS ¦ Lugar;"Gente, em 2022"|Alfa;50 ¦ columns=id:Lugar,population:Gente, em 2022 ¦ Alfa pop_2022=50 population=50 ¦
            TOWNS ¦ nome,pop,cota|A,5,alta ¦ columns=elevation_m: ¦ A population=5 ¦
            TOWNS ¦ nome,NM_UF,pop|A,CEARÁ,1|B,Piauí,20|C,Bahia,300 ¦ where=uf:CE,uf:piaui ¦ A population=1|B population=20 ¦
            TOWNS ¦ nome,tipo,pop|A (CE),Cidade,1|B - CE,Vila,20|C/CE,CIDADE,300|D (PI),Cidade,9 ¦ where=uf:ceara,tipo:cidade ¦ A (CE) population=1|C/CE population=300 ¦
            TOWNS ¦ nome,pop|São João (CE),1|Beta,20|Gama,x y ¦ where=nome:sao-joao,beta,Delta ¦ São João (CE) population=1|Beta population=20 ¦ no row has in 'nome': Delta
            TOWNS ¦ nome,pop|São Tomé,1|SAO TOME,1|,4 ¦ where=id:not:SAO TOME,id:not: ¦ São Tomé population=1 ¦
            TOWNS ¦ nome,pop,pop_2022|A,5,|B,,|C,,9 ¦ set=population:0,elevation_ft:1000 ¦ A elevation_m=304.8 population=5|B elevation_m=304.8 population=0|C elevation_m=304.8 pop_2022=9 ¦
            HOUSES ¦ id,cota,moradores,comprimento|1,90,,100 ¦ set=diameter_mm:20,residents:4,5 ¦ 1 diameter_mm=20 elevation_m=90 length_m=100 residents=4.5 ¦
            TOWNS ¦ nome,pop,lon,lat,wkt|A,5,-39,-5,POINT (500000 9500000) ¦ ¦ A lat=-5 lon=-39 population=5 ¦
            LINKS ¦ de,para,two_way|A,B,no|B,C, ¦ set=two_way:sim ¦ row 2 from=A to=B two_way=false|row 3 from=B to=C two_way=true ¦
            """)
    void followsTheParameters(Kind kind, String table, String query, String rows, String warning) {
        check(kind, table, query, rows, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            TOWNS ¦ lugar,pop|A,5 ¦ ¦ columns=id:HEADER. The file has: lugar, pop
            HOUSES ¦ id,cota,moradores,comprimento|1,90,4,100 ¦ ¦ set=diameter_mm:VALUE
            TOWNS ¦ nome,Sexo,pop|A,Total,5|A,Homens,2 ¦ ¦ where=Sexo:Total
            TOWNS ¦ nome,uf,pop|A,CE,5|A,CE,7 ¦ ¦ 'A' is also the id of row 2
            TOWNS ¦ nome;cota|A;1.050 ¦ ¦ decimalMark=point for 1.05, or decimalMark=comma for 1050
            TOWNS ¦ nome,ano,pop,demand_lps|A,2020,5,1|A,2035,7,2 ¦ ¦ where=ano:2020
            TOWNS ¦ nome,pop,cota|A,5,alta ¦ ¦ columns=elevation_m:
            TOWNS ¦ nome,pop|A,=B1*2 ¦ ¦ never calculated
            TOWNS ¦ nome,população|A,(12) ¦ ¦ not a number
            TOWNS ¦ nome,pop,Sede,limite|A,5,POINT (1 2),POINT (3 4) ¦ ¦ columns=geometry:Sede
            TOWNS ¦ nome,pop,wkt|,5,POINT (1 2) ¦ ¦ where=id:not:
            TOWNS ¦ nome,pop|Total,5 ¦ ¦ only rows of sums
            TOWNS ¦ nome,gente|A,5 ¦ columns=population:gnte ¦ Did you mean 'gente'?
            TOWNS ¦ nome,gente|A,5 ¦ columns=populaton:gente ¦ Did you mean 'population'?
            TOWNS ¦ nome,gente|A,5 ¦ columns=id:nome,id:gente ¦ given twice
            TOWNS ¦ nome,gente|A,5 ¦ columns=population=gente ¦ such as columns=id:NM_MUN
            TOWNS ¦ nome,tipo|A,Cidade ¦ where=tipo:Cidad ¦ Did you mean 'Cidade'?
            TOWNS ¦ nome,pop|A,5 ¦ where=uf:CE ¦ no column 'uf'
            TOWNS ¦ nome,pop|A,5 ¦ set=elevation_m:high ¦ not a number
            TOWNS ¦ nome,pop|A,5 ¦ set=lon:-39 ¦ position of its own
            TOWNS ¦ nome,pop|A,5 ¦ decimalMark=dot ¦ point or to comma
            """)
    void aFaultShowsItsCure(Kind kind, String table, String query, String message) {
        assertThatThrownBy(() -> TypedTable.read(kind, table, query))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aColumnThatWasPassedOverIsKept() {
        assertThat(TypedTable.read(
                                Kind.TOWNS,
                                "id,NM_MUN,population,urbana|7,Alfa (CE),50,30",
                                "columns=id:NM_MUN,population:urbana")
                        .items()
                        .get(0)
                        .properties())
                .isEqualTo(Map.of(
                        "id",
                        "Alfa (CE)",
                        "population",
                        30L,
                        "id_in_file",
                        "7",
                        "population_in_file",
                        "50",
                        "uf",
                        "CE"));
        assertThat(TypedTable.towns("nome,ano,pop,área,bacia|A,2010,5,30,Curu|A,2022,7,28,Curu")
                        .items()
                        .get(0)
                        .properties())
                .isEqualTo(Map.of(
                        "id",
                        "A",
                        "pop_2010",
                        5L,
                        "pop_2022",
                        7L,
                        "área 2010",
                        "30",
                        "área 2022",
                        "28",
                        "bacia",
                        "Curu"));
    }

    @Test
    void theColumnOfShapesCanBeNamed() {
        String table = "nome,pop,Sede,limite|A,5,POINT (1 2),POINT (3 4)";
        assertThat(TypedTable.read(Kind.TOWNS, table, "columns=geometry:sede")
                        .items()
                        .get(0)
                        .geometry())
                .hasToString("POINT (1 2)");
        assertThat(TypedTable.read(Kind.TOWNS, table, "columns=geometry:")
                        .items()
                        .get(0)
                        .geometry())
                .isNull();
    }

    private static void check(Kind kind, String table, String query, String rows, String warning) {
        CollectionReader.Contents contents = TypedTable.read(kind, table, query);
        assertThat(TypedTable.planned(kind, contents)).isEqualTo(rows);
        TypedTable.assertWarns(contents, warning);
    }
}
