package org.sinew.command.anim;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Timeline;

/** {@code clip}. It means the active clip if it names none, and the selected or only character if it names none. */
final class ClipCommand implements Command {
    private static final Flag ACTIVATE = Flag.of("activate", "a");
    private static final Flag ADD = Flag.of("add", "add");
    private static final Flag DUPLICATE = Flag.of("duplicate", "d");
    private static final Flag RENAME = Flag.of("rename", "rn", Flag.Type.STRING);
    private static final Flag DELETE = Flag.of("delete", "del");
    private static final Flag NAME = Flag.of("name", "n", Flag.Type.STRING);
    private static final Flag START = Flag.of("startTime", "s", Flag.Type.NUMBER);
    private static final Flag END = Flag.of("endTime", "end", Flag.Type.NUMBER);
    private static final Flag LIST = Flag.of("list", "ls");
    private static final Flag ACTIVE = Flag.of("active", "act");
    private static final Flag CHARACTER =
            Flag.of("character", "c", Flag.Type.STRING).withValuesInQuery();
    private static final Flag REST = Flag.of("rest", "rs");
    private static final Syntax SYNTAX = Syntax.of(
            "clip",
            "Lists, activates, adds, duplicates, renames, resizes or deletes animation clips.",
            Syntax.QUERY,
            Syntax.EDIT,
            ACTIVATE,
            ADD,
            DUPLICATE,
            RENAME,
            DELETE,
            NAME,
            START,
            END,
            LIST,
            ACTIVE,
            CHARACTER,
            REST);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Clips clips = Clips.of(session.scene());
        Timeline timeline = session.scene().timeline();
        if (arguments.isQuery() || arguments.has(LIST)) {
            return query(arguments, clips, timeline);
        } else if (arguments.has(DELETE)) {
            clips.delete(named(arguments, clips));
            return null;
        } else if (arguments.has(REST)) {
            clips.rest(characterOf(arguments, clips));
            return null;
        }
        boolean creates = arguments.has(ADD) || arguments.has(DUPLICATE);
        if (!creates && Stream.of(ACTIVATE, RENAME, START, END).noneMatch(arguments::has)) {
            throw SinewException.invalid("Say what to do, such as -activate, -add or -query -list.");
        }
        Clip clip = creates ? create(arguments, clips, timeline) : named(arguments, clips);
        if (arguments.has(RENAME)) {
            clip = clips.rename(clip, requireName(arguments.string(RENAME).orElse("")));
        }
        boolean resizes = arguments.has(START) || arguments.has(END);
        if (resizes) {
            clip = clips.setRange(
                    clip,
                    new Timeline.Range(
                            timeline.toSeconds(arguments.number(
                                    START, timeline.toFrames(clip.range().start()))),
                            timeline.toSeconds(arguments.number(
                                    END, timeline.toFrames(clip.range().end())))));
        }
        if (creates || arguments.has(ACTIVATE) || (resizes && clip.isActive())) {
            clips.activate(clip);
            if (timeline.seconds() < clip.range().start()
                    || timeline.seconds() > clip.range().end()) {
                timeline.setSeconds(clip.range().start());
            }
        }
        return clip.name();
    }

    private static Object query(Arguments arguments, Clips clips, Timeline timeline) {
        if (arguments.has(START) || arguments.has(END)) {
            Timeline.Range range = named(arguments, clips).range();
            return timeline.toFrames(arguments.has(START) ? range.start() : range.end());
        } else if (arguments.has(ACTIVE) || arguments.has(ACTIVATE)) {
            return activeOf(arguments, clips).map(Clip::name).orElse("");
        }
        return arguments.string(CHARACTER).map(clips::character).map(clips::of).orElseGet(clips::all).stream()
                .map(Clip::name)
                .toArray(String[]::new);
    }

    private static Clip create(Arguments arguments, Clips clips, Timeline timeline) {
        Optional<String> name = arguments.string(NAME).map(ClipCommand::requireName);
        if (arguments.has(DUPLICATE)) {
            Clip original = named(arguments, clips);
            return clips.duplicate(original, name.orElseGet(() -> freeName(original.name(), clips)));
        }
        return clips.create(
                characterOf(arguments, clips),
                name.or(() -> arguments.names().stream().findFirst().map(ClipCommand::requireName))
                        .orElseGet(() -> freeName("Clip", clips)),
                timeline.playbackRange());
    }

    private static Clip named(Arguments arguments, Clips clips) {
        if (arguments.objects().isEmpty()) {
            return activeOf(arguments, clips)
                    .orElseThrow(() -> SinewException.notFound("No clip is active; name one."));
        }
        String name = arguments.name(0, "a clip");
        return arguments.has(CHARACTER) ? clips.find(name, characterOf(arguments, clips)) : clips.find(name);
    }

    private static Optional<Clip> activeOf(Arguments arguments, Clips clips) {
        return arguments.has(CHARACTER) ? clips.active(characterOf(arguments, clips)) : clips.active();
    }

    private static SceneCharacter characterOf(Arguments arguments, Clips clips) {
        return arguments.string(CHARACTER).map(clips::character).orElseGet(clips::current);
    }

    private static String requireName(String name) {
        if (name.isBlank()) {
            throw SinewException.invalid("A clip needs a name.");
        }
        return name;
    }

    private static String freeName(String stem, Clips clips) {
        Set<String> taken = clips.all().stream().map(Clip::name).collect(Collectors.toSet());
        return IntStream.iterate(taken.contains(stem) ? 2 : 1, number -> number + 1)
                .mapToObj(number -> stem + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
