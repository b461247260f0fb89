package io.adutora;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Tests that need more than a JDK are skipped without it, unless {@code -Dfull} says that all must run. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void need(boolean present, String what) {
        assertThat(present || !Boolean.getBoolean("full"))
                .as("-Dfull needs %s", what)
                .isTrue();
        assumeTrue(present, "Skipped: needs " + what);
    }

    /** Runs a program that may not be installed, and returns what it printed. */
    public static String run(String input, String... command) throws IOException, InterruptedException {
        Process process = null;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException notInstalled) {
            need(false, command[0]);
        }
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
        return output;
    }
}
