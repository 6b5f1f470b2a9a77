package org.sinew.command.anim;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.ClipLayers;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.edit.LayerMerge;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** {@code animLayer}. */
final class AnimLayerCommand implements Command {
    /** Each sets or queries the layer's attribute of its name. */
    private static final List<Flag> SETTINGS = List.of(
            Flag.of("passthrough", "pth", Flag.Type.BOOLEAN),
            Flag.of("mute", "m", Flag.Type.BOOLEAN),
            Flag.of("solo", "s", Flag.Type.BOOLEAN),
            Flag.of("lock", "l", Flag.Type.BOOLEAN),
            Flag.of("selected", "sel", Flag.Type.BOOLEAN),
            Flag.of("weight", "w", Flag.Type.NUMBER),
            Flag.of("rotationAccumulationMode", "ram", Flag.Type.INTEGER));

    private static final Flag OVERRIDE = Flag.of("override", "o", Flag.Type.BOOLEAN);
    private static final Flag CHARACTER =
            Flag.of("character", "ch", Flag.Type.STRING).withValuesInQuery();
    private static final Flag TAKE_KEYS = Flag.of("takeKeys", "tk");
    private static final Flag RENAME = Flag.of("rename", "rn", Flag.Type.STRING);
    private static final Flag PLACE = Flag.of("place", "pl", Flag.Type.INTEGER);
    private static final Flag MERGE_DOWN = Flag.of("mergeDown", "md");
    private static final Flag LIST = Flag.of("list", "ls");

    private static final Flag PREFERRED = Flag.of("preferred", "prf", Flag.Type.BOOLEAN);
    private static final Flag ATTRIBUTE = Flag.of("attribute", "at", Flag.Type.STRING);
    private static final Flag ADD_SELECTED = Flag.of("addSelectedObjects", "aso");
    private static final Flag REMOVE = Flag.of("removeAttribute", "ra", Flag.Type.STRING);
    private static final Flag REMOVE_ALL = Flag.of("removeAllAttributes", "raa");
    private static final Flag EXISTS = Flag.of("exists", "ex");
    private static final Flag ROOT = Flag.of("root", "r");
    private static final Flag PARENT = Flag.of("parent", "p");
    private static final Flag CHILDREN = Flag.of("children", "c");
    private static final Flag CURVES = Flag.of("animCurves", "anc");
    private static final Flag BLENDS = Flag.of("blendNodes", "bld");
    private static final List<Flag> QUESTIONS = List.of(ROOT, PARENT, CHILDREN, CURVES, BLENDS);
    private static final Syntax SYNTAX = Syntax.of(
            "animLayer",
            "Creates, edits, merges or queries a layer of the active clip. With -takeKeys, every new key goes there.",
            Stream.of(
                            List.of(
                                    Syntax.QUERY,
                                    Syntax.EDIT,
                                    PREFERRED,
                                    ATTRIBUTE,
                                    ADD_SELECTED,
                                    REMOVE,
                                    REMOVE_ALL,
                                    EXISTS),
                            List.of(OVERRIDE, CHARACTER, TAKE_KEYS, RENAME, PLACE, MERGE_DOWN, LIST),
                            SETTINGS,
                            QUESTIONS)
                    .flatMap(List::stream)
                    .toArray(Flag[]::new));

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Clips clips = Clips.of(scene);
        ClipLayers layers = clips.layers();
        if (arguments.has(EXISTS)) {
            return layers.find(arguments.name(0, "a layer")).isPresent();
        } else if (arguments.has(LIST)) {
            return layersOf(arguments, clips).stream().map(layers::nameOf).toArray(String[]::new);
        } else if (arguments.isQuery() && arguments.has(ROOT)) {
            return layersOf(arguments, clips).stream()
                    .findFirst()
                    .map(layers::nameOf)
                    .orElse("");
        } else if (arguments.isQuery()) {
            return query(arguments, scene, layers.named(arguments.name(0, "a layer")));
        } else if (QUESTIONS.stream().anyMatch(arguments::has)) {
            throw SinewException.invalid("A layer's parent, children, curves and blend nodes can only be queried.");
        }
        Layer layer = arguments.isEdit()
                ? layers.named(arguments.name(0, "a layer"))
                : layers.create(
                        arguments.string(CHARACTER).map(clips::character).orElseGet(clips::current),
                        arguments.names().stream().findFirst().orElse("AnimLayer#"));
        configure(arguments, layers, layer);
        changeMembers(arguments, scene, layer);
        if (arguments.has(MERGE_DOWN)) {
            return layers.nameOf(
                    session.progress().call("Merging", progress -> LayerMerge.mergeDown(scene, layer, progress)));
        }
        return arguments.isEdit() ? null : layers.nameOf(layer);
    }

    private static List<Layer> layersOf(Arguments arguments, Clips clips) {
        return arguments.has(CHARACTER)
                ? arguments
                        .string(CHARACTER)
                        .map(clips::character)
                        .flatMap(clips::active)
                        .map(Clip::layers)
                        .orElse(List.of())
                : clips.layers().current();
    }

    private static void configure(Arguments arguments, ClipLayers layers, Layer layer) {
        if (arguments.has(PREFERRED)) {
            layer.node().plug("selected").set(arguments.number(PREFERRED, 0));
        }
        SETTINGS.stream()
                .filter(arguments::has)
                .forEach(flag -> layer.node().plug(flag.name()).set(arguments.number(flag, 0)));
        layers.setOverriding(layer, arguments.flag(OVERRIDE, layer.overrides()));
        arguments.string(RENAME).ifPresent(name -> layers.rename(layer, name));
        if (arguments.has(PLACE)) {
            layers.move(layer, arguments.integer(PLACE, 0));
        }
        if (arguments.has(TAKE_KEYS)) {
            layers.giveKeysTo(layer);
        }
    }

    private static void changeMembers(Arguments arguments, Scene scene, Layer layer) {
        ClipLayers layers = Clips.of(scene).layers();
        if (arguments.has(REMOVE_ALL)) {
            layers.channelsOf(layer).forEach(channel -> layers.remove(layer, channel));
        }
        plugs(arguments, REMOVE, scene).forEach(channel -> layers.remove(layer, channel));
        Stream<Plug> selected = scene.selection().nodes().stream()
                .filter(node -> arguments.has(ADD_SELECTED) && !Layer.is(node))
                .flatMap(node -> Channel.keyableIn(node).stream())
                .filter(Channel::canBeKeyed)
                .map(Channel::plug);
        Stream.concat(plugs(arguments, ATTRIBUTE, scene), selected)
                .toList()
                .forEach(channel -> layers.add(layer, channel));
    }

    private static Object query(Arguments arguments, Scene scene, Layer layer) {
        ClipLayers layers = Clips.of(scene).layers();
        Flag asked = arguments.queried();
        return switch (asked.name()) {
            case "attribute" ->
                layers.channelsOf(layer).stream().map(scene::nameOf).toArray(String[]::new);
            case "parent" -> layer.parent().map(layers::nameOf).orElse("");
            case "children" -> layer.children().stream().map(layers::nameOf).toArray(String[]::new);
            case "animCurves" ->
                layer.curves().stream().map(curve -> scene.nameOf(curve.node())).toArray(String[]::new);
            case "blendNodes" -> layer.blends().stream().map(scene::nameOf).toArray(String[]::new);
            case "weight" -> layer.weight().asDouble();
            case "place" ->
                layer.parent().map(parent -> parent.children().indexOf(layer)).orElse(-1);
            case "takeKeys" -> layer.takesKeys();
            case "rotationAccumulationMode" -> layer.node().plug(asked.name()).asInt();
            case "preferred" -> layer.node().plug("selected").asBoolean();
            case "override", "passthrough", "mute", "solo", "lock", "selected" ->
                layer.node().plug(asked.name()).asBoolean();
            default -> throw SinewException.invalid("Flag " + asked + " cannot be queried.");
        };
    }

    private static Stream<Plug> plugs(Arguments arguments, Flag flag, Scene scene) {
        return arguments.strings(flag).stream().flatMap(name -> scene.plug(name).leaves().stream());
    }
}
