package org.sinew.anim.curve;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;

/** One of the eight {@code animCurve} node types, which differ in the units of their input and output. */
public record CurveType(NodeType nodeType, Attribute input, Attribute output, Attribute points) {
    /** The abstract type that all eight extend. */
    public static final NodeType BASE = NodeType.named("animCurve")
            .attributes(KeyTables.SHARED)
            .attributes(KeyTables.ROTATION_MODE, KeyTables.COMPILED)
            .postConstructor(node -> node.entity().add(new CurveComponent(node)))
            .yieldingToEdits()
            .asAbstract()
            .build();

    public static final List<CurveType> ALL = Stream.of(ValueKind.TIME, ValueKind.NUMBER)
            .flatMap(in -> Stream.of(ValueKind.DISTANCE, ValueKind.ANGLE, ValueKind.TIME, ValueKind.NUMBER)
                    .map(out -> declare(in, out)))
            .toList();

    /** The type that animates a kind of value: over time, or else by a driver. */
    public static CurveType of(ValueKind value, boolean timed) {
        String name = nameOf(timed ? ValueKind.TIME : ValueKind.NUMBER, value);
        return ALL.stream()
                .filter(type -> type.nodeType.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static CurveType of(Node curve) {
        for (CurveType type : ALL) {
            if (curve.isA(type.nodeType)) {
                return type;
            }
        }
        throw SinewException.invalid("\"" + curve + "\" is not an animation curve.");
    }

    /** A node's input, or the scene's time if it takes time and nothing is connected. */
    static DoubleSupplier bindInput(DataBlock data, Attribute input) {
        Plug plug = data.plug(input);
        if (input.kind() != ValueKind.TIME || plug.driver() != null) {
            return plug::asDouble;
        }
        data.dependOnTime();
        return data::time;
    }

    private static CurveType declare(ValueKind in, ValueKind out) {
        Attribute input = Attribute.of(in, "input", "i");
        Attribute output = Attribute.of(out, "output", "o").output();
        Attribute points = Attribute.table(
                "keyTimeValue", "ktv", Attribute.of(in, "keyTime", "kt"), Attribute.of(out, "keyValue", "kv"));
        NodeType.Builder type = BASE.extend(nameOf(in, out))
                .attributes(input, output, points)
                .computes(Computation.of(KeyTables.COMPILED)
                        .from(KeyTables.SHARED)
                        .from(points)
                        .by(data -> data.setData(KeyTables.COMPILED, KeyTables.read(data.node(), points))))
                .computes(Computation.of(output)
                        .from(input, KeyTables.COMPILED)
                        .boundBy(data -> bindOutput(data, input, data.plug(output))));
        if (in == ValueKind.TIME && out == ValueKind.ANGLE) {
            type.attributes(RotationCurves.ANGLES)
                    .computes(Computation.of(RotationCurves.ANGLES)
                            .from(input, KeyTables.COMPILED)
                            .boundBy(data -> RotationCurves.bindAngles(data, bindInput(data, input))));
        }
        return new CurveType(type.build(), input, output, points);
    }

    private static Runnable bindOutput(DataBlock data, Attribute input, Plug output) {
        CurveComponent curve = CurveComponent.of(data.node());
        RotationCurves rotation = curve.rotation();
        if (rotation != null) {
            return rotation.bindAxis(data, output);
        }
        CurveSignal signal = new CurveSignal(data.plug(KeyTables.COMPILED), curve.stepped);
        DoubleSupplier time = bindInput(data, input);
        DoubleConsumer result = data.writerOf(output);
        if (curve.dependsOnTimeAlone()) {
            return new TimeCurveWork(data.node().graph(), signal, result);
        }
        return () -> {
            signal.refresh();
            result.accept(signal.valueAt(time.getAsDouble()));
        };
    }

    private static String nameOf(ValueKind in, ValueKind out) {
        return "animCurve" + letterOf(in) + letterOf(out);
    }

    private static String letterOf(ValueKind kind) {
        return switch (kind) {
            case TIME -> "T";
            case DISTANCE -> "L";
            case ANGLE -> "A";
            default -> "U";
        };
    }
}
