package org.sinew.graph;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/**
 * What a compute reads and writes through. Inputs are up to date before it runs, so reading checks nothing; elements
 * and children are read straight from their {@link Plug}.
 */
@API(status = STABLE)
public final class DataBlock {
    private final Node node;
    /** Set while the binder runs. */
    private @Nullable List<Plug> reads = new ArrayList<>(2);

    private boolean readsTime;

    DataBlock(Node node) {
        this.node = node;
    }

    public Node node() {
        return node;
    }

    public Plug plug(Attribute attribute) {
        return node.plug(attribute);
    }

    /** For a {@link Binder}: also depends on a plug that is not a declared input, of this node or another. */
    public Plug dependOn(Plug plug) {
        requireBinding().add(plug);
        return plug;
    }

    /**
     * For a {@link Binder}: depends on an input that was declared as needed, and gives the quickest way to read it.
     * Where a connection would only copy the value, its source is read instead.
     */
    @API(status = API.Status.INTERNAL)
    public Input input(Plug plug) {
        return new Input(originOf(plug));
    }

    @API(status = API.Status.INTERNAL)
    public Input input(Attribute attribute) {
        return input(plug(attribute));
    }

    /** The same for a matrix. */
    @API(status = API.Status.INTERNAL)
    public Matrix4dc matrixInput(Plug plug) {
        return originOf(plug).asMatrix();
    }

    /** For a {@link Binder}: also depends on the scene's time. */
    public void dependOnTime() {
        List<Plug> unused = requireBinding();
        readsTime = true;
    }

    /** The scene's time in seconds, for a compute that {@linkplain #dependOnTime depends on it}. */
    public double time() {
        return node.graph.time();
    }

    /** For work that plays a leaf's keys itself: whether it has to take the leaf's own value instead. */
    @API(status = API.Status.INTERNAL)
    public boolean mayBeHeld(Plug leaf) {
        return node.graph.edits.mayBeHeld(leaf);
    }

    public double number(Attribute attribute) {
        return plug(attribute).asDouble();
    }

    public int integer(Attribute attribute) {
        return plug(attribute).asInt();
    }

    public boolean flag(Attribute attribute) {
        return plug(attribute).asBoolean();
    }

    public Vector3d vector(Attribute attribute, Vector3d dest) {
        return plug(attribute).asVector(dest);
    }

    public Matrix4dc matrix(Attribute attribute) {
        return plug(attribute).asMatrix();
    }

    public void set(Attribute output, double value) {
        set(plug(output), value);
    }

    public void set(Plug output, double value) {
        output.requireCell().accept(value);
    }

    /** For a {@link Binder}: the quickest way to write a number, as it leads straight to where the value lives. */
    @API(status = API.Status.INTERNAL)
    public DoubleConsumer writerOf(Plug output) {
        return output.requireCell();
    }

    /** The same for a compound of three numbers. */
    @API(status = API.Status.INTERNAL)
    public Consumer<Vector3dc> vectorWriterOf(Attribute output) {
        Cell x = plug(output).child(0).requireCell();
        Cell y = plug(output).child(1).requireCell();
        Cell z = plug(output).child(2).requireCell();
        return value -> {
            x.accept(value.x());
            y.accept(value.y());
            z.accept(value.z());
        };
    }

    /** For a {@link Binder}: work that copies one number of an array to an output that is not a whole number. */
    @API(status = API.Status.INTERNAL)
    public Runnable copying(double[] numbers, int index, Plug output) {
        return new NumberCopy(numbers, index, output.requireCell().numbers, output.requireCell().offset, 1);
    }

    public void set(Attribute output, Vector3dc value) {
        set(plug(output), value);
    }

    public void set(Plug output, Vector3dc value) {
        set(output.child(0), value.x());
        set(output.child(1), value.y());
        set(output.child(2), value.z());
    }

    /** The output's own matrix, to compute into. */
    public Matrix4d outputMatrix(Attribute output) {
        return outputMatrix(plug(output));
    }

    public Matrix4d outputMatrix(Plug output) {
        return (output.isArray() ? output.element(0) : output).requireCell().matrix();
    }

    /** Writes a string, table or data; or a matrix or {@code double[]}, which is copied where the plug holds one. */
    public void setData(Attribute output, @Nullable Object value) {
        setData(plug(output), value);
    }

    public void setData(Plug output, @Nullable Object value) {
        output.requireCell().putObject(value);
    }

    boolean readsTime() {
        return readsTime;
    }

    /** Ends the binding, and gives the plugs that the binder asked for. */
    List<Plug> finishBinding() {
        List<Plug> asked = List.copyOf(requireBinding());
        reads = null;
        return asked;
    }

    private Plug originOf(Plug input) {
        // A step that read its own output directly would hide the cycle.
        if (input.incoming != null && input.incoming.source().node() != node && Transfers.onlyCopies(input.incoming)) {
            return dependOn(input.incoming.source());
        }
        return input.isWrittenFromOutside() ? dependOn(input) : input;
    }

    private List<Plug> requireBinding() {
        if (reads == null) {
            throw SinewException.failure("Dependencies can be added only while a compute is being bound.");
        }
        return reads;
    }
}
