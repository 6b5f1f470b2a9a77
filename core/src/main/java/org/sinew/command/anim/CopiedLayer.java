package org.sinew.command.anim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.ClipLayers;
import org.sinew.base.SinewException;

/** What it takes to make a layer again in another clip. */
record CopiedLayer(String name, boolean base, boolean overrides, double weight, Map<String, Double> switches) {
    private static final List<String> SWITCHES =
            List.of("mute", "solo", "passthrough", "rotationAccumulationMode", "scaleAccumulationMode");

    static CopiedLayer of(Layer layer) {
        Map<String, Double> switches = new LinkedHashMap<>();
        SWITCHES.forEach(name -> Optional.ofNullable(layer.node().findPlug(name))
                .ifPresent(plug -> switches.put(name, plug.asDouble())));
        return new CopiedLayer(
                layer.name(), layer.isBase(), layer.overrides(), layer.weight().asDouble(), switches);
    }

    /** Its namesake in a character's clip, which is added on top if there is none. */
    Layer in(WholeCharacter target) {
        Optional<Layer> namesake = target.layers().stream()
                .filter(layer -> base ? layer.isBase() : layer.name().equals(name))
                .findFirst();
        if (namesake.isPresent()) {
            if (!base && namesake.get().overrides() != overrides) {
                throw SinewException.failure(
                        "The layer \"" + name
                                + "\" adds in one clip and overrides in the other, so its keys would mean something else. Rename one of them.");
            }
            return namesake.get();
        }
        ClipLayers layers = target.clips().layers();
        Layer layer = layers.create(target.character(), "AnimLayer#");
        if (base) {
            return layer.base();
        }
        layers.rename(layer, name);
        layers.setOverriding(layer, overrides);
        layer.weight().set(weight);
        switches.forEach((attribute, value) -> layer.node().plug(attribute).set(value));
        return layer;
    }
}
