package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard of the engine's classes fails on each kind of break, and on nothing else. */
class EngineApiTest {
    @TempDir
    Path folder;

    private Path jar(String subpackage, String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file =
                Files.writeString(classes.resolve("A.java"), "package io.adutora.engine." + subpackage + "; " + source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classes.toString(),
                                "-d",
                                classes.toString(),
                                file.toString()))
                .isZero();
        return EngineApi.writeJar(classes, classes.resolve("engine.jar"));
    }

    private List<String> breaks(String subpackage, String released, String current) throws Exception {
        return EngineApi.breaks(jar(subpackage, released), jar(subpackage, current));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {}                                | class B {}
            public class A {}                                | class A {}
            public class A {}                                | public final class A {}
            public class A { public void m() {} }            | public class A {}
            public class A { protected void m() {} }         | public class A { void m() {} }
            public class A { public int f; }                 | public class A { public long f; }
            public class A { public void m(int x) {} }       | public class A { public void m(long x) {} }
            public class A { public void m() {} }            | public class A { public void m() throws Exception {} }
            public class A { public java.util.List<Long> f; }| public class A { public java.util.List<String> f; }
            public class A { public interface B {} }         | public class A {}
            public record A(int x) {}                        | public record A(int x, int y) {}
            public enum A { X, Y }                           | public enum A { X }
            public interface A {}                            | public interface A { void m(); }
            public class A extends B {} class B { public int f; } | public class A extends B {} class B {}
            """)
    void findsABreak(String released, String current) throws Exception {
        assertThat(breaks("route", released, current)).anyMatch(found -> found.startsWith("io.adutora.engine.route.A"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class B {}                             | public interface A { void m(); }
            public class A { void hidden() {} }    | public class A { public void m() {} }
            public record A(int x) {}              | public record A(int x, int y) { public A(int x) { this(x, 0); } }
            public enum A { X }                    | public enum A { X, Y }
            public interface A {}                  | public interface A { default void m() {} }
            class A { public void m() {} }         | class A {}
            class A { public interface B {} }      | class A {}
            """)
    void allowsAdditionsAndHiddenChanges(String released, String current) throws Exception {
        assertThat(breaks("route", released, current)).isEmpty();
    }

    @Test
    void internalPackagesAreOutsideThePromise() throws Exception {
        assertThat(breaks("route.internal", "public class A {}", "class B {}")).isEmpty();
    }
}
