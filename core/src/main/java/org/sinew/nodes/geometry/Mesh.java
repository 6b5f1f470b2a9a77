package org.sinew.nodes.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.Table;

/** The {@code mesh} node type: polygons that come from {@code inMesh} or else are stored, plus their tweaks. */
public final class Mesh {
    public static final Attribute IN_MESH = Attribute.data("inMesh", "i", "mesh");
    public static final Attribute OUT_MESH =
            Attribute.data("outMesh", "o", "mesh").output();
    public static final Attribute WORLD_MESH =
            Attribute.data("worldMesh", "w", "mesh").array().output();
    public static final Attribute DOUBLE_SIDED = Attribute.flag("doubleSided", "ds", true);
    public static final Attribute UV_SET_NAME = Attribute.string("uvSetName", "uvsn");
    public static final Attribute UV_POINTS = Attribute.table(
                    "uvSetPoints",
                    "uvsp",
                    Attribute.number("uvSetPointsU", "uvpu"),
                    Attribute.number("uvSetPointsV", "uvpv"))
            .typed("float2");
    public static final Attribute UV_SETS =
            Attribute.compound("uvSet", "uvst", UV_SET_NAME, UV_POINTS).array().hidden();
    public static final Attribute TWEAKS = PointOffsets.table("pnts", "pt", "pntx", "px", "pnty", "py", "pntz", "pz");
    public static final Attribute VERTICES = PointOffsets.table("vrts", "vt", "vrtx", "vx", "vrty", "vy", "vrtz", "vz")
            .hidden();

    /** Holds a {@link Table} of edges, or the {@link PolyFaces} from which a save derives them. */
    public static final Attribute EDGES =
            Attribute.data("edge", "ed", "edgeList").hidden();

    public static final Attribute FACES =
            Attribute.data("face", "fc", "polyFaces").hidden();
    public static final Attribute NORMALS = Attribute.table(
                    "normals",
                    "n",
                    Attribute.number("normalx", "nx"),
                    Attribute.number("normaly", "ny"),
                    Attribute.number("normalz", "nz"))
            .typed("float3")
            .hidden();

    /** The stored polygons, put together once however often the tweaks change. */
    private static final Attribute STORED =
            Attribute.data("storedMesh", "stm", "mesh").output().hidden();

    public static final NodeType TYPE = GeometryShape.TYPE
            .extend("mesh")
            .attributes(
                    IN_MESH,
                    OUT_MESH,
                    WORLD_MESH,
                    DOUBLE_SIDED,
                    UV_SETS,
                    TWEAKS,
                    VERTICES,
                    EDGES,
                    FACES,
                    NORMALS,
                    STORED)
            .computes(Computation.of(STORED)
                    .from(VERTICES, EDGES, FACES, UV_POINTS, NORMALS)
                    .by(Mesh::assemble))
            .computes(Computation.of(OUT_MESH)
                    .from(IN_MESH, STORED, TWEAKS, GeometryShape.TAGS)
                    .boundBy(Tweaking::new))
            .computes(GeometryShape.placing(OUT_MESH, WORLD_MESH))
            .build();

    private Mesh() {}

    public static void store(Node shape, Table vertices, PolyFaces faces, Table uvs, Table normals) {
        shape.plug(VERTICES).store(vertices);
        shape.plug(EDGES).store(faces);
        shape.plug(FACES).store(faces);
        shape.plug(UV_SET_NAME).store("map1");
        shape.plug(UV_POINTS).store(uvs.rows() == 0 ? null : uvs);
        shape.plug(NORMALS).store(normals.rows() == 0 ? null : normals);
    }

    /** Has a shape store a mesh in place of the one that it had. */
    public static void store(Node shape, Geometry geometry) {
        MeshTopology mesh = geometry.mesh();
        store(shape, Table.wrap(3, geometry.points().clone()), mesh.faces(), mesh.uvs(), mesh.givenNormals());
        if (mesh.faces().meaning() == PolyFaces.Corners.EDGES) {
            shape.plug(EDGES).store(mesh.edges().table());
        }
    }

    private static void assemble(DataBlock data) {
        data.setData(STORED, null);
        Table vertices = data.plug(VERTICES).asTable();
        PolyFaces faces = data.plug(FACES).asData(PolyFaces.class);
        if (faces != null) {
            MeshTopology topology = new MeshTopology(
                    vertices,
                    Objects.requireNonNullElse(data.plug(EDGES).asData(Table.class), Table.empty(3)),
                    faces,
                    data.plug(UV_POINTS).asTable(),
                    data.plug(NORMALS).asTable());
            data.setData(STORED, new Geometry(topology, vertices.toArray()));
        }
    }

    private static final class Tweaking implements Runnable {
        private final DataBlock data;
        private final Plug inlet;
        private final LocalOutput output;
        private @Nullable Geometry buffer;

        Tweaking(DataBlock data) {
            this.data = data;
            inlet = Inlets.bind(data, data.plug(IN_MESH));
            output = new LocalOutput(data, OUT_MESH);
        }

        @Override
        public void run() {
            Geometry input = inlet.asData(Geometry.class);
            Geometry mesh = input != null && input.topology() instanceof MeshTopology
                    ? input
                    : data.plug(STORED).asData(Geometry.class);
            Table tweaks = data.plug(TWEAKS).asTable();
            if (mesh != null && tweaks.rows() > 0) {
                buffer = Geometry.copyOf(mesh, buffer);
                PointOffsets.add(tweaks, buffer.points());
                mesh = buffer;
            }
            output.set(mesh);
        }
    }
}
