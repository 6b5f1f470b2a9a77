package org.sinew.anim.blend;

import java.util.List;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;

/** The {@code animLayer} node type: turns a layer's switches into the two weights of its blend nodes. */
public final class AnimLayer {
    static final Attribute LOCK = Attribute.flag("lock", "lo", false);
    static final Attribute SELECTED = Attribute.flag("selected", "slct", false);
    static final Attribute PARENT_WEIGHT =
            Attribute.number("parentWeight", "pwth").defaultValue(1);
    static final Attribute MUTE = Attribute.flag("mute", "mt", false);
    static final Attribute SOLO = Attribute.flag("solo", "sl", false);
    static final Attribute OVERRIDE = Attribute.flag("override", "ovrd", false);
    private static final Attribute PASS_THROUGH = Attribute.flag("passthrough", "pthg", true);
    static final Attribute WEIGHT =
            Attribute.number("weight", "wgth").defaultValue(1).range(0, 1).keyable();
    static final Attribute PARENT_MUTE = Attribute.flag("parentMute", "pmte", false);
    static final Attribute SIBLING_SOLO = Attribute.flag("siblingSolo", "sslo", false);
    static final Attribute CHILDREN_SOLO = Attribute.flag("childrenSolo", "chsl", false)
            .array()
            .whenDisconnected(Attribute.OnDisconnect.DELETE_ELEMENT);
    private static final Attribute ROTATION_MODE =
            Attribute.choice("rotationAccumulationMode", "ram", "Component:By Layer");
    static final Attribute SCALE_MODE = Attribute.choice("scaleAccumulationMode", "sam", "Additive:Multiply")
            .defaultValue(1);
    static final Attribute FOREGROUND =
            Attribute.number("foregroundWeight", "fgwt").output();
    static final Attribute BACKGROUND =
            Attribute.number("backgroundWeight", "bgwt").output();
    static final Attribute OUT_MUTE = Attribute.flag("outMute", "omte", false).output();
    static final Attribute CHILD_SOLOED =
            Attribute.flag("childsoloed", "csol", false).output();
    static final Attribute OUT_ROTATION_MODE =
            Attribute.integer("outRotationAccumulationMode", "oram").output();
    private static final List<Attribute> SWITCHES =
            List.of(MUTE, SOLO, OVERRIDE, PASS_THROUGH, WEIGHT, PARENT_WEIGHT, PARENT_MUTE, SIBLING_SOLO);

    public static final NodeType TYPE = NodeType.named("animLayer")
            .attributes(SWITCHES)
            .attributes(LOCK, SELECTED, CHILDREN_SOLO, ROTATION_MODE, SCALE_MODE)
            .attributes(FOREGROUND, BACKGROUND, OUT_MUTE, CHILD_SOLOED, OUT_ROTATION_MODE)
            .computes(Computation.of(FOREGROUND, BACKGROUND, OUT_MUTE)
                    .from(SWITCHES)
                    .by(AnimLayer::weigh))
            .computes(Computation.of(CHILD_SOLOED).from(CHILDREN_SOLO, SOLO).by(AnimLayer::findSolo))
            .computes(Computation.of(OUT_ROTATION_MODE)
                    .from(ROTATION_MODE)
                    .by(data -> data.set(OUT_ROTATION_MODE, data.number(ROTATION_MODE))))
            .build();

    private AnimLayer() {}

    private static void weigh(DataBlock data) {
        boolean silent = data.flag(MUTE) || data.flag(PARENT_MUTE) || (data.flag(SIBLING_SOLO) && !data.flag(SOLO));
        double own = silent ? 0 : data.number(WEIGHT) * data.number(PARENT_WEIGHT);
        double showingThrough = data.flag(PASS_THROUGH) ? 1 - own : 0;
        data.set(FOREGROUND, own);
        data.set(BACKGROUND, data.flag(OVERRIDE) && !silent ? showingThrough : 1);
        data.set(OUT_MUTE, silent ? 1 : 0);
    }

    private static void findSolo(DataBlock data) {
        List<Plug> children = data.plug(CHILDREN_SOLO).elements();
        // A base that plays solo silences all above it.
        boolean any = data.flag(SOLO) && data.plug(PARENT_WEIGHT).source() == null;
        for (int i = 0; i < children.size(); i++) {
            any |= children.get(i).asBoolean();
        }
        data.set(CHILD_SOLOED, any ? 1 : 0);
    }
}
