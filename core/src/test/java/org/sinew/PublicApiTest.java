package org.sinew;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.command.Command;
import org.sinew.plugin.Plugins;
import org.sinew.testing.TestSession;

/** Holds the promise to plug-ins and scripts. A release adds lines to {@code released-api.txt}, and never takes one out. */
class PublicApiTest {
    private static final Pattern OUR_TYPE = Pattern.compile("org\\.sinew\\.[\\w.$]+");
    private static final List<Class<?>> TYPES = PublicApi.types();
    private static final List<String> TYPE_NAMES =
            TYPES.stream().map(Class::getName).toList();

    @RegisterExtension
    final TestSession test = new TestSession();

    @Test
    void allThatWasReleasedIsStillThere() throws IOException {
        Set<String> now = Stream.concat(members(), commands()).collect(Collectors.toSet());
        if (Boolean.getBoolean("sinew.release")) {
            Path file = Path.of("src/test/resources/org/sinew/released-api.txt");
            Files.write(
                    file,
                    Stream.concat(Files.readAllLines(file).stream(), now.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
        try (InputStream released = PublicApiTest.class.getResourceAsStream("released-api.txt")) {
            assertThat(new String(released.readAllBytes(), StandardCharsets.UTF_8).lines())
                    .isNotEmpty()
                    .filteredOn(line -> !now.contains(line))
                    .isEmpty();
        }
    }

    @Test
    void noStableMemberNamesATypeThatMayChange() {
        assertThat(members())
                .filteredOn(line -> !OUR_TYPE.matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .allMatch(TYPE_NAMES::contains))
                .isEmpty();
    }

    @Test
    void theExamplesNeedNothingElse() throws IOException, URISyntaxException {
        JavaClasses examples;
        try (JarFile jar =
                new JarFile(new File(Plugins.class.getResource("examples.jar").toURI()))) {
            examples = new ClassFileImporter().importJar(jar);
        }

        List<? extends JavaMember> used = examples.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .flatMap(access -> access.getTarget().resolveMember().stream())
                .filter(member -> member.getOwner().getName().matches("org\\.sinew\\.(?!examples).*"))
                .toList();

        assertThat(used)
                .hasSizeGreaterThan(100)
                .filteredOn(member -> member.isAnnotatedWith(API.class)
                        || !TYPE_NAMES.contains(member.getOwner().getName()))
                .isEmpty();
    }

    private Stream<String> members() {
        return TYPES.stream().flatMap(type -> PublicApi.describe(type).stream());
    }

    private Stream<String> commands() {
        return test.session().registry().all(Command.class).stream().flatMap(command -> Stream.concat(
                        Stream.of("command"),
                        command.syntax().flags().stream()
                                .map(flag -> "-" + flag.name() + " -" + flag.shortName() + " " + flag.types()))
                .map(line -> command.name() + ": " + line));
    }
}
