package org.sinew.nodes.surface;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.Geometry;

/** The {@code uvPin} and {@code proximityPin} node types: matrices that ride on a deforming mesh or surface. */
final class SurfacePins {
    private static final Attribute DEFORMED = Attribute.data("deformedGeometry", "curgeom", "geometry");
    private static final Attribute ORIGINAL = Attribute.data("originalGeometry", "orggeom", "geometry");
    private static final Attribute NORMAL_AXIS = Attribute.choice("normalAxis", "nrm", "X:Y:Z:-X:-Y:-Z");
    private static final Attribute TANGENT_AXIS =
            Attribute.choice("tangentAxis", "tng", "X:Y:Z:-X:-Y:-Z:None").defaultValue(2);
    private static final Attribute SPACE = Attribute.choice("relativeSpaceMode", "rsmd", "World:Local:Custom");
    private static final Attribute SPACE_MATRIX = Attribute.matrix("relativeSpaceMatrix", "rsmat");
    private static final Attribute OUTPUT_MATRIX =
            Attribute.matrix("outputMatrix", "omat").array().output();
    private static final List<Attribute> SHARED =
            List.of(DEFORMED, ORIGINAL, NORMAL_AXIS, TANGENT_AXIS, SPACE, SPACE_MATRIX);
    private static final int NO_TANGENT = 6;

    private static final Attribute COORDINATE = Attribute.compound(
                    "coordinate", "coord", Attribute.number("coordinateU", "cu"), Attribute.number("coordinateV", "cv"))
            .typed("double2")
            .keyable()
            .array();
    private static final Attribute FRACTIONS = Attribute.flag("normalizedIsoParms", "nrmip", true);
    private static final Attribute OUTPUT_TRANSLATE = Attribute.vector(ValueKind.DISTANCE, "outputTranslate", "ot")
            .array()
            .output();

    static final NodeType UV_PIN = NodeType.named("uvPin")
            .attributes(SHARED)
            .attributes(COORDINATE, FRACTIONS, OUTPUT_MATRIX, OUTPUT_TRANSLATE)
            .computes(Computation.of(OUTPUT_MATRIX, OUTPUT_TRANSLATE)
                    .from(SHARED)
                    .from(COORDINATE, FRACTIONS)
                    .boundBy(data -> forEachPin(data, COORDINATE, Pin::byUv)))
            .build();

    private static final Attribute INPUT_MATRIX =
            Attribute.matrix("inputMatrix", "imat").array();
    private static final Attribute COORD_MODE = Attribute.choice("coordMode", "crdm", "Edge:UV");
    private static final Attribute ENVELOPE = share("envelope", "en").range(-2, 3);
    private static final Attribute KEEP_OFFSET = share("offsetTranslation", "ostr");
    private static final Attribute KEEP_ORIENTATION = share("offsetOrientation", "osor");
    private static final List<Attribute> PROXIMITY =
            List.of(INPUT_MATRIX, COORD_MODE, ENVELOPE, KEEP_OFFSET, KEEP_ORIENTATION);

    static final NodeType PROXIMITY_PIN = NodeType.named("proximityPin")
            .attributes(SHARED)
            .attributes(PROXIMITY)
            .attributes(OUTPUT_MATRIX)
            .computes(Computation.of(OUTPUT_MATRIX)
                    .from(SHARED)
                    .from(PROXIMITY)
                    .boundBy(data -> forEachPin(data, INPUT_MATRIX, Pin::byProximity)))
            .build();

    private SurfacePins() {}

    private static Attribute share(String name, String shortName) {
        return Attribute.number(name, shortName)
                .singlePrecision()
                .defaultValue(1)
                .range(0, 1)
                .keyable();
    }

    private static Runnable forEachPin(DataBlock data, Attribute input, Consumer<Pin> work) {
        Pin[] pins = Stream.of(
                        List.of(data.plug(input).element(0)),
                        data.plug(input).elements(),
                        data.plug(OUTPUT_MATRIX).elements())
                .flatMap(List::stream)
                .map(Plug::index)
                .distinct()
                .map(index -> new Pin(data, data.plug(input).element(index)))
                .toArray(Pin[]::new);
        return () -> {
            for (Pin pin : pins) {
                work.accept(pin);
            }
        };
    }

    private static final class Pin {
        private final DataBlock data;
        private final Plug input;
        private final Matrix4d output;
        private final Anchor anchor = new Anchor();
        private final SurfacePoint point = new SurfacePoint();
        private final AimedRotations frames = new AimedRotations();
        private final Matrix4d placement = new Matrix4d();
        private final Matrix4d rest = new Matrix4d();
        private final Matrix4d frame = new Matrix4d();
        private final Decomposition given = new Decomposition();
        private final Decomposition carried = new Decomposition();
        private final Quaterniond turn = new Quaterniond();

        Pin(DataBlock data, Plug input) {
            this.data = data;
            this.input = input;
            output = data.outputMatrix(data.plug(OUTPUT_MATRIX).element(input.index()));
        }

        void byUv() {
            Geometry geometry = data.plug(DEFORMED).asData(Geometry.class);
            if (geometry != null) {
                anchor.moveTo(
                        geometry.topology(),
                        input.child(0).asDouble(),
                        input.child(1).asDouble(),
                        data.flag(FRACTIONS));
            }
            frameOn(geometry, output);
            data.set(data.plug(OUTPUT_TRANSLATE).element(input.index()), point.position);
        }

        /** Finds the place on the original geometry, and carries the input matrix from there to the deformed one. */
        void byProximity() {
            Geometry deformed = data.plug(DEFORMED).asData(Geometry.class);
            Geometry original = data.plug(ORIGINAL).asData(Geometry.class);
            if (deformed == null) {
                output.set(input.asMatrix());
                return;
            } else if (original == null || original.pointCount() != deformed.pointCount()) {
                original = deformed;
            }
            given.set(input.asMatrix());
            anchor.moveNear(original, placementOf(original), given.translation, data.integer(COORD_MODE) == 1);
            frameOn(original, rest).invertAffine();
            carried.set(frameOn(deformed, frame).mul(rest, output).mul(input.asMatrix()));
            carried.translation.lerp(point.position, 1 - data.number(KEEP_OFFSET));
            carried.rotation.slerp(frame.getNormalizedRotation(turn), 1 - data.number(KEEP_ORIENTATION));
            carried.translation.lerp(given.translation, 1 - data.number(ENVELOPE));
            carried.rotation.slerp(given.rotation, 1 - data.number(ENVELOPE));
            carried.toMatrix(output);
        }

        private Matrix4d frameOn(@Nullable Geometry geometry, Matrix4d dest) {
            anchor.evaluate(geometry, placementOf(geometry), point);
            int normalAxis = data.integer(NORMAL_AXIS);
            int tangentAxis = data.integer(TANGENT_AXIS);
            return frames.orient(
                            normalAxis,
                            point.normal,
                            tangentAxis == NO_TANGENT ? normalAxis % 3 : tangentAxis,
                            point.tangentU,
                            dest)
                    .setTranslation(point.position);
        }

        /** From the geometry's points to the space of the pin's matrices. */
        private Matrix4dc placementOf(@Nullable Geometry geometry) {
            return switch (data.integer(SPACE)) {
                case 1 -> placement.identity();
                case 2 ->
                    Decomposition.invert(data.matrix(SPACE_MATRIX), placement).mul(Anchor.matrixOf(geometry));
                default -> Anchor.matrixOf(geometry);
            };
        }
    }
}
