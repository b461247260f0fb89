package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against any release works with this build. JUnit fails these tests if no release is recorded. */
class CompatibilityTest {
    private static final String RELEASES = "io.adutora.release.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void keepsThePublicClassesOfTheEngine(Release release, @TempDir Path folder) throws Exception {
        Path current = EngineApi.writeJar(Release.currentClasses(), folder.resolve("engine.jar"));
        assertThat(EngineApi.breaks(release.engineJar(), current))
                .as("Classes of %s that changed. Keep the old members beside the new", release)
                .isEmpty();
    }

    /** LifecycleTest checks that the file is what the service serves. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void keepsRoutesParametersAndFields(Release release) throws Exception {
        assertThat(OpenApiComparison.breaks(
                        OpenApiComparison.read(release.openApi()), OpenApiComparison.read(Path.of("api/openapi.yaml"))))
                .as("Changes that break clients of %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void keepsSettings(Release release) throws Exception {
        List<String> lost = new ArrayList<>(Files.readAllLines(release.settings()));
        assertThat(lost).isNotEmpty();
        lost.removeAll(SettingNames.ofAdutora(Release.currentClasses()));
        lost.removeAll(SettingNames.ofSpring());
        assertThat(lost).as("Settings of %s that are no longer read", release).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void keepsMigrationsUnedited(Release release) throws Exception {
        assertThat(Migrations.digests(Path.of("db")))
                .as("The migrations of %s. Make a change in a new one", release)
                .containsAll(Files.readAllLines(release.migrations()));
    }
}
