package org.sinew.command.anim;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.AnimLayers;
import org.sinew.anim.blend.Channel;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** {@code animLayer}. */
final class AnimLayerCommand implements Command {
    /** Each sets or queries the layer's attribute of its name. */
    private static final List<Flag> SETTINGS = List.of(
            Flag.of("override", "o", Flag.Type.BOOLEAN),
            Flag.of("passthrough", "pth", Flag.Type.BOOLEAN),
            Flag.of("mute", "m", Flag.Type.BOOLEAN),
            Flag.of("solo", "s", Flag.Type.BOOLEAN),
            Flag.of("lock", "l", Flag.Type.BOOLEAN),
            Flag.of("selected", "sel", Flag.Type.BOOLEAN),
            Flag.of("weight", "w", Flag.Type.NUMBER));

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
            "Creates, edits or queries an animation layer. New keys go to the selected layer, or else the topmost.",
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
        AnimLayers layers = new AnimLayers(scene);
        if (arguments.has(EXISTS)) {
            return scene.matching(arguments.name(0, "a layer")).stream().anyMatch(AnimLayers::isLayer);
        } else if (arguments.isQuery() && arguments.has(ROOT)) {
            return layers.root().map(scene::nameOf).orElse("");
        } else if (arguments.isQuery()) {
            return query(arguments, scene, layers.named(arguments.name(0, "a layer")));
        } else if (QUESTIONS.stream().anyMatch(arguments::has)) {
            throw SinewException.invalid(
                    "A layer's place in the stack, its curves and its blend nodes can only be queried.");
        }
        Node layer = arguments.isEdit()
                ? layers.named(arguments.name(0, "a layer"))
                : layers.create(arguments.names().stream().findFirst().orElse("AnimLayer#"));
        edit(arguments, scene, layer);
        return arguments.isEdit() ? null : scene.nameOf(layer);
    }

    private static void edit(Arguments arguments, Scene scene, Node layer) {
        AnimLayers layers = new AnimLayers(scene);
        if (arguments.has(PREFERRED)) {
            layer.plug("selected").set(arguments.number(PREFERRED, 0));
        }
        SETTINGS.stream().filter(arguments::has).forEach(flag -> layer.plug(flag.name())
                .set(arguments.number(flag, 0)));
        if (arguments.has(REMOVE_ALL)) {
            AnimLayers.channelsOf(layer).forEach(channel -> layers.remove(layer, channel));
        }
        plugs(arguments, REMOVE, scene).forEach(channel -> layers.remove(layer, channel));
        Stream<Plug> selected = scene.selection().nodes().stream()
                .filter(node -> arguments.has(ADD_SELECTED) && !AnimLayers.isLayer(node))
                .flatMap(node -> Channel.keyableIn(node).stream())
                .filter(Channel::canBeKeyed)
                .map(Channel::plug);
        Stream.concat(plugs(arguments, ATTRIBUTE, scene), selected)
                .toList()
                .forEach(channel -> layers.add(layer, channel));
    }

    private static Object query(Arguments arguments, Scene scene, Node layer) {
        Flag asked = arguments.queried();
        Function<List<Node>, String[]> names =
                nodes -> nodes.stream().map(scene::nameOf).toArray(String[]::new);
        return switch (asked.name()) {
            case "attribute" ->
                AnimLayers.channelsOf(layer).stream().map(scene::nameOf).toArray(String[]::new);
            case "parent" -> AnimLayers.parentOf(layer).map(scene::nameOf).orElse("");
            case "children" -> names.apply(AnimLayers.childrenOf(layer));
            case "animCurves" -> names.apply(AnimLayers.curvesOf(layer));
            case "blendNodes" -> names.apply(AnimLayers.blendsOf(layer));
            case "weight" -> layer.plug("weight").asDouble();
            case "preferred" -> layer.plug("selected").asBoolean();
            case "override", "passthrough", "mute", "solo", "lock", "selected" ->
                layer.plug(asked.name()).asBoolean();
            default -> throw SinewException.invalid("Flag " + asked + " cannot be queried.");
        };
    }

    private static Stream<Plug> plugs(Arguments arguments, Flag flag, Scene scene) {
        return arguments.strings(flag).stream().flatMap(name -> scene.plug(name).leaves().stream());
    }
}
