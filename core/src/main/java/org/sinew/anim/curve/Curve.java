package org.sinew.anim.curve;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** The function set of an {@code animCurve} node. */
public record Curve(Node node) {
    public static boolean is(Node node) {
        return node.isA(CurveType.BASE);
    }

    /** A time curve that suits a plug and is named after it, connected to nothing. */
    public static Curve create(Scene scene, Plug plug, Keys keys) {
        return create(scene, CurveType.of(plug.attribute().kind(), true), nameFor(plug), keys);
    }

    public static Curve create(Scene scene, CurveType type, String name, Keys keys) {
        Curve curve = new Curve(scene.create(type.nodeType(), name));
        curve.setKeys(keys);
        return curve;
    }

    /** Every curve of a scene, those of inactive clips too. */
    public static List<Curve> allIn(Scene scene) {
        return scene.graph().nodes(CurveType.BASE).stream().map(Curve::new).toList();
    }

    /** The name that Maya gives the curve of a plug, such as {@code knee_rotateX}. */
    public static String nameFor(Plug plug) {
        String owner = plug.node().name();
        String channel = Objects.requireNonNullElse(plug.alias(), plug.path());
        return SourceName.legalize(owner.substring(owner.lastIndexOf(':') + 1) + "_" + channel);
    }

    public CurveType type() {
        return CurveType.of(node);
    }

    /** The same object until the curve is edited. */
    public Keys keys() {
        return Objects.requireNonNullElse(node.plug(KeyTables.COMPILED).asData(Keys.class), Keys.NONE);
    }

    public void setKeys(Keys keys) {
        node.graph().history().inOneStep("keyframe", () -> KeyTables.write(node, type().points(), keys));
    }

    public Plug input() {
        return node.plug(type().input());
    }

    public Plug output() {
        return node.plug(type().output());
    }

    /** {@code TIME}, or {@code NUMBER} for a driven curve. */
    public ValueKind inputKind() {
        return type().input().kind();
    }

    public ValueKind valueKind() {
        return type().output().kind();
    }

    /** Whether its keys are times, as those of a driven curve are not. */
    public boolean isTimed() {
        return inputKind() == ValueKind.TIME;
    }

    /** The plugs that take the curve's value directly; none while its clip is inactive. */
    public List<Plug> targets() {
        List<Plug> all = output().destinations();
        return all.isEmpty()
                ? all
                : all.stream().filter(plug -> plug.driver() != null).toList();
    }

    public RotationMode rotationMode() {
        return RotationMode.ofCode(
                node.plug(KeyTables.ROTATION_MODE).stored() instanceof Double code ? code.intValue() : 1);
    }

    /** A quaternion mode takes effect once the curves of all three axes of a rotation have it. */
    public void setRotationMode(RotationMode mode) {
        if (mode != rotationMode()) {
            node.plug(KeyTables.ROTATION_MODE).store(mode.code());
        }
    }

    /** The curve's value as a function of its input, with regard to a quaternion mode. */
    public DoubleUnaryOperator sampler() {
        RotationCurves rotation = RotationCurves.inQuaternionMode(node);
        return rotation == null ? keys()::valueAt : rotation.samplerOf(this);
    }

    /** A new curve of the same shape, connected to nothing. */
    public Curve copy(Scene scene) {
        Curve copy = create(scene, type(), node.name(), keys());
        copy.setRotationMode(rotationMode());
        return copy;
    }
}
