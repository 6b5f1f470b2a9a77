package org.sinew.scene;

import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The {@code time} node type, whose output is the scene's time. */
public final class TimeNode {
    public static final Attribute OUT_TIME =
            Attribute.of(ValueKind.TIME, "outTime", "o").output();
    public static final Attribute UNWARPED_TIME =
            Attribute.of(ValueKind.TIME, "unwarpedTime", "unw").output();

    public static final NodeType TYPE = NodeType.named("time")
            .attributes(OUT_TIME, UNWARPED_TIME)
            .computes(Computation.of(OUT_TIME, UNWARPED_TIME).boundBy(data -> {
                data.dependOnTime();
                return () -> {
                    data.set(OUT_TIME, data.time());
                    data.set(UNWARPED_TIME, data.time());
                };
            }))
            .build();

    private TimeNode() {}
}
