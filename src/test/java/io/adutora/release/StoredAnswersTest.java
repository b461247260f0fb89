package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.adutora.service.StoredJson;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard of stored data tells a loss from an addition or a corrected export. */
class StoredAnswersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a":1}        | {"a":1,"b":2}               | true
            {"a":1}        | {"a":2}                     | false
            {"a":null}     | {}                          | false
            {"a":[]}       | {}                          | false
            [1,2]          | [1]                         | false
            [{"href":"a"}] | [{"href":"b"},{"href":"a"}] | true
            [{"href":"a"}] | [{"href":"b"}]              | false
            """)
    void anAnswerMayOnlyGain(String then, String now, boolean isWhole) {
        Throwable failure =
                catchThrowable(() -> StoredAnswers.assertContains(StoredJson.tree(now), StoredJson.tree(then), ""));
        assertThat(failure == null).isEqualTo(isWhole);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/csv         | a,b~1,2           | a,c,b~3,4,5~6,7,8 | true
            text/csv         | a,b~1,2           | a~1               | false
            text/csv         | a,b~1,2           | a,b               | false
            application/json | [{"a":1}]         | [{"a":2.5,"b":1}] | true
            application/json | [{"a":1}]         | [{"a":null}]      | false
            application/json | [{"a":1}]         | [{"a":"1"}]       | false
            text/plain       | [PIPES]~;id~p1    | [PIPES]~p2~p3     | true
            text/plain       | [PIPES]~;id~p1    | [PIPES]~;id~[END] | false
            text/html        | <svg/></html>     | <svg/>            | false
            application/vnd.google-earth.kml+xml | <kml><Point/></kml> | <kml/> | false
            """)
    void anExportMayChangeAndMustKeepItsParts(String mediaType, String then, String now, boolean isWhole)
            throws Exception {
        assertThat(outline(mediaType, now).containsAll(outline(mediaType, then)))
                .isEqualTo(isWhole);
    }

    private static Set<String> outline(String mediaType, String lines) throws Exception {
        return Outline.of(mediaType, lines.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }
}
