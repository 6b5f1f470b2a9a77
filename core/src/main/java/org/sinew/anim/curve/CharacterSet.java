package org.sinew.anim.curve;

import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The {@code character} node type. Each member channel is driven by an element of an array, which takes its keys. */
public final class CharacterSet {
    public static final NodeType TYPE = NodeType.named("character")
            .attributes(
                    Attribute.number("unitlessValues", "uv").array().keyable(),
                    Attribute.distance("linearValues", "lv").array().keyable(),
                    Attribute.angle("angularValues", "av").array().keyable(),
                    Attribute.of(ValueKind.TIME, "timeValues", "tv").array().keyable())
            .yieldingToEdits()
            .build();

    private CharacterSet() {}
}
