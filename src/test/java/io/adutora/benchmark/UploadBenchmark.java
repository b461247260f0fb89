package io.adutora.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads a table at the limits of rows and cells, to a service that has just started in a small heap. */
class UploadBenchmark {
    private static final int ROWS = 100_000;
    private static final double MOST_SECONDS = 10;

    @TempDir
    Path folder;

    @Test
    void aHundredThousandRowsInHalfAGigabyte() throws IOException {
        byte[] towns = towns();
        try (PackagedJar jar = PackagedJar.start(folder, "512m")) {
            Api api = jar.newProject();
            double seconds = Timing.seconds(() -> assertThat(api.putBytes("/collections/towns", towns)
                            .expect(201)
                            .path("featureCount")
                            .asInt())
                    .isEqualTo(ROWS));
            Timing.print(
                    "Upload of 100,000 rows of 15 columns, 512 MB heap",
                    seconds,
                    towns.length / 1_000_000 + " MB of CSV; " + (seconds < MOST_SECONDS ? "within" : "over")
                            + " the 10 s wanted");
        }
    }

    /** With positions in no order, which is the worst case for the spatial index. */
    private static byte[] towns() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder(
                "Nome;UF;População;pop_2000;pop_2010;Cota;Longitude;Latitude;Bacia;Tipo;Área;Poços;Escolas;Ano;Nota\n");
        for (int row = 1; row <= ROWS; row++) {
            int people = 50 + random.nextInt(90_000);
            table.append(String.format(
                    Locale.GERMANY,
                    "Sítio São João %d;CE;%,d;%,d;%,d;%.1f;%.5f;%.5f;Bacia %d;Povoado;%.2f;%d;%d;%d;Levantamento %d\n",
                    row,
                    people,
                    people * 8 / 10,
                    people * 9 / 10,
                    900 * random.nextDouble(),
                    -41 + 4 * random.nextDouble(),
                    -7 + 4 * random.nextDouble(),
                    random.nextInt(12),
                    500 * random.nextDouble(),
                    random.nextInt(40),
                    random.nextInt(9),
                    1900 + random.nextInt(100),
                    row));
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }
}
