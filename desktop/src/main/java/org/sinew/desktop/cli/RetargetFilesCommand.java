package org.sinew.desktop.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Session;
import org.sinew.command.Text;
import org.sinew.document.NeededFiles;
import org.sinew.io.SceneFiles;
import org.sinew.io.WriteOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sinew retarget}. */
@Command(
        name = "retarget",
        description = "Gives a humanoid the motion of another as a new clip, and writes the result.")
final class RetargetFilesCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "MOTION", description = "The file with the animation.")
    private Path motion = Path.of("");

    @Parameters(index = "1", paramLabel = "CHARACTER", description = "The file with the character that is to take it.")
    private Path character = Path.of("");

    @Parameters(index = "2", paramLabel = "OUT")
    private Path output = Path.of("");

    @Option(
            names = "--clip",
            paramLabel = "C",
            description = "The motion's clip, by name or index. Default: the active one.")
    private @Nullable String clip;

    @Mixin
    private final Workspace workspace = new Workspace();

    @Override
    public void run() {
        Session session = workspace.newSession();
        NeededFiles needed = new NeededFiles(session, output);
        needed.spare(motion);
        needed.spare(character);
        workspace.open(session, character);
        needed.spareThoseOf(session.scene());
        needed.spareThoseOf(motion);
        session.call(
                "retarget",
                "-file",
                new Text(motion.toString()),
                clip == null ? List.of() : List.of("-clip", new Text(clip)));
        session.progress()
                .run(
                        "Writing",
                        progress -> SceneFiles.write(session.scene(), output, WriteOptions.everything(progress)));
    }
}
