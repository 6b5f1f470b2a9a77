package org.sinew.rigging.foreign;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Transform;

/** The controls that a user chose for a body's parts, kept as links on the skeleton's topmost joint. */
public final class AssignedControls {
    private static final String PREFIX = "sinewControlsOf";

    private final Node holder;

    public AssignedControls(Humanoid body) {
        holder = DeformingSkeleton.topOf(body.joint(Role.HIPS));
    }

    /** An empty list says that nothing is to be keyed for that part. */
    public Map<RigPart, List<Node>> all() {
        return RigPart.all().stream()
                .filter(part -> holder.findAttribute(listOf(part)) != null)
                .collect(Collectors.toMap(part -> part, part -> DynamicPlugs.linked(holder, listOf(part))));
    }

    public void assign(RigPart part, List<Node> controls) {
        for (Node control : controls) {
            if (!control.isA(Transform.TYPE)) {
                throw SinewException.invalid(
                        "\"" + control + "\" is not a transform, so it cannot be the control of " + part.label() + ".");
            }
        }
        DynamicPlugs.links(holder, listOf(part));
        DynamicPlugs.linked(holder, listOf(part)).forEach(former -> DynamicPlugs.unlink(holder, listOf(part), former));
        controls.forEach(control -> DynamicPlugs.link(holder, listOf(part), control));
    }

    /** Has every part's controls found again. */
    public void reset() {
        all().keySet()
                .forEach(
                        part -> holder.removeAttribute(holder.plug(listOf(part)).attribute()));
    }

    private static String listOf(RigPart part) {
        return PREFIX + part.label();
    }
}
