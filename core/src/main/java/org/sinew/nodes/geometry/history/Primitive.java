package org.sinew.nodes.geometry.history;

import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.base.Memory;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.math.Rotations;
import org.sinew.nodes.geometry.Geometry;

/**
 * A node type that makes geometry from a few numbers.
 *
 * @param parameters the attributes that shape it
 * @param shapeType the shape that shows it
 */
public record Primitive(NodeType type, List<Attribute> parameters, Attribute output, NodeType shapeType) {
    /** Bounds what a slip of the hand can make us allocate. */
    private static final int MAX_DIVISIONS = 4000;

    private static final int BYTES_FOR_EACH_POINT = 200;

    public static Primitive declare(
            String name,
            Attribute output,
            NodeType shapeType,
            Function<DataBlock, Geometry> maker,
            Attribute... parameters) {
        NodeType type = NodeType.named(name)
                .attributes(parameters)
                .attributes(output)
                .computes(Computation.of(output).from(parameters).by(data -> {
                    Memory.requireRoom(mostPoints(data, parameters) * BYTES_FOR_EACH_POINT, "so many divisions");
                    data.setData(output, maker.apply(data));
                }))
                .build();
        return new Primitive(type, List.of(parameters), output, shapeType);
    }

    public static Attribute size(String name, String shortName, double value) {
        return Attribute.distance(name, shortName)
                .defaultValue(value)
                .atLeast(0)
                .keyable();
    }

    public static Attribute divisions(String name, String shortName, int value, int least) {
        return Attribute.integer(name, shortName)
                .defaultValue(value)
                .range(least, MAX_DIVISIONS)
                .keyable();
    }

    public static Attribute direction(String name, String shortName, double... value) {
        return Attribute.vector(ValueKind.DISTANCE, name, shortName).defaultValue(value);
    }

    /** A count within its range, which a file or a connection may have left. */
    public static int count(DataBlock data, Attribute attribute) {
        return (int) Math.max(attribute.min(), Math.min(attribute.max(), data.integer(attribute)));
    }

    /** The shortest turn from the axis that a primitive is made along to the one that it is asked for. */
    public static Matrix4d turn(double x, double y, double z, DataBlock data, Attribute axis) {
        return new Matrix4d()
                .rotation(
                        Rotations.between(new Vector3d(x, y, z), data.vector(axis, new Vector3d()), new Quaterniond()));
    }

    /** No primitive has more points than a box with the same divisions. */
    private static long mostPoints(DataBlock data, Attribute... parameters) {
        long earlierCounts = 0;
        long points = 0;
        for (Attribute parameter : parameters) {
            if (parameter.max() == MAX_DIVISIONS) {
                points += 2 * earlierCounts * count(data, parameter);
                earlierCounts += count(data, parameter);
            }
        }
        return points;
    }
}
