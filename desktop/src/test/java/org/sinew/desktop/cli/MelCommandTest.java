package org.sinew.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.desktop.testing.Outcome;

class MelCommandTest {
    @TempDir
    Path folder;

    @Test
    void aScriptThatPrintsNothingPrintsItsLastResult() {
        assertThat(mel("-c", "spaceLocator; getAttr locator1.sx").out().lines()).containsExactly("1");
        assertThat(mel("-c", "print \"only this\"; spaceLocator;").out()).isEqualTo("only this");
    }

    @Test
    void standardInputMayBeUtf16() {
        assertThat(Outcome.withInput("print(\"größe \" + 1.5);\r\n".getBytes(StandardCharsets.UTF_16), "mel")
                        .out())
                .isEqualTo("größe 1.5");
    }

    @Test
    void anErrorNamesItsPlaceAndFails() throws IOException {
        Path script = Files.writeString(folder.resolve("my rig.mel"), "print 1;\n  jiont;");
        Outcome outcome = mel("-f", script.toString());
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("1");
        assertThat(outcome.err())
                .contains("my rig.mel line 2, column 3", "\"joint\"")
                .hasLineCount(1);
        assertThat(mel("-c", "ls", "-f", script.toString()).code()).isEqualTo(2);
    }

    @Test
    void aNewPluginProjectCompilesAndLoads() throws IOException {
        Path project = folder.resolve("my-tools");
        assertThat(Outcome.of("new-plugin", project.toString()).code()).isZero();
        assertThat(Outcome.of("new-plugin", project.toString()).err()).contains("not empty");
        Path jar = build(project);
        assertThat(mel(
                                "--plugin",
                                jar.toString(),
                                "-c",
                                "createNode myToolsNode; setAttr .in 4; print(myToolsHello() + getAttr(\".out\"))")
                        .out())
                .isEqualTo("Hello World!8");
    }

    /** As Maven would, which may have no network here. */
    private Path build(Path project) throws IOException {
        Path content = project.resolve("src/main/resources");
        List<String> options = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", content.toString()));
        filesIn(project.resolve("src/main/java")).forEach(file -> options.add(file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)))
                .isZero();
        Path jar = folder.resolve("myTools.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path file : filesIn(content)) {
                out.putNextEntry(
                        new JarEntry(content.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }

    private static List<Path> filesIn(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static Outcome mel(String... words) {
        return Outcome.of(Stream.concat(Stream.of("mel"), Stream.of(words)).toArray());
    }
}
