package org.sinew.editor.channel;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.edit.Keying;
import org.sinew.command.Invocation;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.graph.Attribute;
import org.sinew.graph.Plug;

/** The context menu of some channels. */
public final class ChannelMenu {
    private final Editor editor;
    private final List<Plug> plugs;

    private ChannelMenu(Editor editor, List<Plug> plugs) {
        this.editor = editor;
        this.plugs = plugs;
    }

    public static List<Action> of(Editor editor, List<Plug> plugs) {
        return new ChannelMenu(editor, plugs).entries();
    }

    private List<Action> entries() {
        Predicate<Plug> locked = plug -> plug.is(Plug.Switch.LOCKED);
        Predicate<Plug> keyable = plug -> plug.is(Plug.Switch.KEYABLE);
        double frame = editor.scene().timeline().frame();
        return List.of(
                each(
                                "Set Key",
                                plug -> new Channel(plug).canBeKeyed(),
                                plug -> Invocation.of("setKeyframe", "-t", frame, plug))
                        .icon(MaterialDesignR.RHOMBUS),
                each(
                        "Delete Key",
                        plug -> ChannelState.of(editor.scene(), plug) == ChannelState.KEYED,
                        plug -> Invocation.of("cutKey", "-clear", "-t", frame, plug)),
                each(
                        "Delete All Keys",
                        locked.negate().and(plug -> !Keying.of(editor.scene())
                                .curvesOf(new Channel(plug))
                                .isEmpty()),
                        plug -> Invocation.of("cutKey", "-clear", plug)),
                each("Reset to Default", Plug::isSettable, this::reset)
                        .icon(MaterialDesignR.RESTORE)
                        .group(1),
                each("Break Connections", locked.negate().and(plug -> plug.driver() != null), ChannelMenu::disconnect)
                        .icon(MaterialDesignL.LINK_VARIANT_OFF)
                        .group(1),
                each("Lock", locked.negate(), plug -> Invocation.of("setAttr", "-lock", true, plug))
                        .icon(MaterialDesignL.LOCK_OUTLINE)
                        .group(2),
                each("Unlock", locked, plug -> Invocation.of("setAttr", "-lock", false, plug))
                        .group(2),
                each("Make Keyable", keyable.negate(), plug -> Invocation.of("setAttr", "-keyable", true, plug))
                        .group(3),
                each(
                                "Make Non-keyable",
                                keyable,
                                plug -> Invocation.of("setAttr", "-keyable", false, "-channelBox", true, plug))
                        .group(3),
                each(
                                "Hide",
                                plug -> true,
                                plug -> Invocation.of("setAttr", "-keyable", false, "-channelBox", false, plug))
                        .icon(MaterialDesignE.EYE_OFF_OUTLINE)
                        .group(3));
    }

    private Action each(String label, Predicate<Plug> suits, Function<Plug, Invocation> command) {
        return Action.of(label, () -> editor.session().perform(label, commands(suits, command)))
                .enabledWhen(() -> plugs.stream().anyMatch(suits));
    }

    /** Channels that share a connection into their parent give the same command, which must run once. */
    private List<Invocation> commands(Predicate<Plug> suits, Function<Plug, Invocation> command) {
        Set<String> seen = new HashSet<>();
        return plugs.stream()
                .filter(suits)
                .map(command)
                .filter(invocation ->
                        seen.add(invocation.namedIn(editor.scene()).toString()))
                .toList();
    }

    private Invocation reset(Plug plug) {
        Attribute attribute = plug.attribute();
        return Invocation.of(
                "setAttr", plug, editor.scene().units().toShown(attribute.kind(), attribute.defaultNumber()));
    }

    private static Invocation disconnect(Plug leaf) {
        Plug connected = leaf;
        while (connected.source() == null) {
            connected = requireNonNull(connected.parent());
        }
        return Invocation.of("disconnectAttr", connected.source(), connected);
    }
}
