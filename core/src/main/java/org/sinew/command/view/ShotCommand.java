package org.sinew.command.view;

import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.camera.Shot;
import org.sinew.camera.ShotClips;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** {@code shot}. */
final class ShotCommand implements Command {
    private static final Flag START = Flag.of("startTime", "st", Flag.Type.NUMBER);
    private static final Flag END = Flag.of("endTime", "et", Flag.Type.NUMBER);
    private static final Flag CAMERA = Flag.of("currentCamera", "cc", Flag.Type.STRING);
    private static final Flag CLIP = Flag.of("clip", "cl", Flag.Type.STRING);
    private static final Flag REMEMBER = Flag.of("rememberClips", "rc");
    private static final Flag FORGET = Flag.of("forgetClips", "fc");
    private static final Flag APPLY = Flag.of("applyClips", "ac");
    private static final Syntax SYNTAX = Syntax.of(
            "shot",
            "Creates, edits or queries a shot: a camera with a range of frames, and the clips that play in it.",
            Syntax.QUERY,
            Syntax.EDIT,
            START,
            END,
            CAMERA,
            CLIP,
            REMEMBER,
            FORGET,
            APPLY);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        if (arguments.isQuery()) {
            return query(existing(arguments), arguments, scene);
        }
        Timeline timeline = scene.timeline();
        boolean exists = arguments.isEdit() || arguments.has(APPLY);
        Node shot = exists
                ? existing(arguments)
                : scene.create(Shot.TYPE, arguments.names().stream().findFirst().orElse(null));
        Timeline.Range before = exists ? Shot.rangeOf(shot) : timeline.playbackRange();
        Timeline.Range range = new Timeline.Range(
                timeline.toSeconds(arguments.number(START, timeline.toFrames(before.start()))),
                timeline.toSeconds(arguments.number(END, timeline.toFrames(before.end()))));
        if (!exists || arguments.has(START) || arguments.has(END)) {
            shot.plug(Shot.START).set(range.start());
            shot.plug(Shot.END).set(range.end());
        }
        arguments.string(CAMERA).ifPresent(name -> link(shot.plug(Shot.CAMERA), Shot.requireCamera(scene.node(name))));
        changeClips(arguments, scene, new ShotClips(scene, shot));
        return shot.name();
    }

    private static void changeClips(Arguments arguments, Scene scene, ShotClips cast) {
        if (arguments.has(FORGET)) {
            cast.forget();
        }
        if (arguments.has(REMEMBER)) {
            cast.rememberPlaying();
        }
        arguments.strings(CLIP).forEach(name -> cast.set(Clips.of(scene).find(name)));
        if (arguments.has(APPLY)) {
            cast.apply();
        }
    }

    private static void link(Plug link, Node camera) {
        if (link.source() != null) {
            camera.graph().disconnect(link);
        }
        camera.graph().connect(camera.plug(NodeType.MESSAGE), link);
    }

    private static Object query(Node shot, Arguments arguments, Scene scene) {
        if (arguments.has(CLIP)) {
            return new ShotClips(scene, shot)
                    .clips().stream().map(Clips.of(scene)::nameOf).toArray(String[]::new);
        } else if (arguments.has(CAMERA)) {
            return Shot.cameraOf(shot)
                    .map(Hierarchy::parentOf)
                    .map(scene::nameOf)
                    .orElse("");
        } else if (arguments.has(START) || arguments.has(END)) {
            return scene.timeline()
                    .toFrames(shot.plug(arguments.has(START) ? Shot.START : Shot.END)
                            .asDouble());
        }
        throw SinewException.invalid("shot: Name a flag to query.");
    }

    private static Node existing(Arguments arguments) {
        Node shot = arguments.nodes().get(0);
        if (!shot.isA(Shot.TYPE)) {
            throw SinewException.invalid("\"" + shot + "\" is not a shot.");
        }
        return shot;
    }
}
