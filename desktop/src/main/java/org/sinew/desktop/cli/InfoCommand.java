package org.sinew.desktop.cli;

import java.nio.file.Path;
import java.util.List;
import org.sinew.document.SceneSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sinew info}. */
@Command(
        name = "info",
        description = "Prints a file's contents, clips and references, and what Sinew does not evaluate.")
final class InfoCommand implements Runnable {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Prints JSON, with every affected node named.")
    private boolean json;

    @Mixin
    private final Workspace workspace = new Workspace();

    @Override
    public void run() {
        SceneSummary summary = new SceneSummary(workspace.open(file).scene());
        (json ? List.of(summary.json()) : summary.lines())
                .forEach(workspace.terminal().out()::println);
    }
}
