package org.sinew.command.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.io.ma.statement.FileFacts;

/** {@code fileInfo}. */
final class FileInfo implements Command {
    private static final Flag REMOVE = Flag.of("remove", "rm", Flag.Type.STRING);
    private static final Syntax SYNTAX = Syntax.of(
            "fileInfo",
            "Sets, returns or removes a note that is saved with the scene under a key.",
            REMOVE,
            Syntax.QUERY);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        FileFacts facts = FileFacts.of(session.scene());
        Map<String, String> info = facts.info();
        if (arguments.isQuery()) {
            return (arguments.objects().isEmpty()
                            ? info.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                            : Stream.ofNullable(info.get(arguments.name(0, "a key"))))
                    .toArray(String[]::new);
        }
        Map<String, String> changed = new LinkedHashMap<>(info);
        arguments
                .string(REMOVE)
                .ifPresentOrElse(
                        changed::remove, () -> changed.put(arguments.name(0, "a key"), arguments.name(1, "a value")));
        session.scene().history().change(new LinkedHashMap<>(info), changed, facts::setInfo);
        return null;
    }
}
