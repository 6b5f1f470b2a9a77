package org.sinew.command.file;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.document.Document;
import org.sinew.document.FilePaths;

/** {@code workspace}. */
final class WorkspaceCommand implements Command {
    private static final Flag OPEN = Flag.of("openWorkspace", "o");
    private static final Flag ROOT = Flag.of("rootDirectory", "rd");
    private static final Syntax SYNTAX = Syntax.of(
            "workspace",
            "Sets or returns the project folder, in which referenced files are looked for.",
            OPEN,
            ROOT,
            Syntax.QUERY);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Document document = Document.of(session);
        if (arguments.isQuery()) {
            return FilePaths.spell(document.project().orElse(Path.of(""))) + "/";
        }
        Path folder = FilePaths.parse(arguments.name(0, "a folder"));
        if (!Files.isDirectory(folder)) {
            throw SinewException.notFound("There is no folder " + folder + ".");
        }
        document.setProject(folder);
        return null;
    }
}
