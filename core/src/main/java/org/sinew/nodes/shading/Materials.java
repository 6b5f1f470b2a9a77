package org.sinew.nodes.shading;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Components;
import org.sinew.nodes.geometry.GeometryShape;
import org.sinew.nodes.geometry.history.Groups;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** Makes shaders, assigns them to shapes and faces, and reads them back as {@link Material}s. */
public final class Materials {
    private static final String DEFAULT_ENGINE = "initialShadingGroup";
    private static final String ALPHA_MODE = "sinewAlphaMode";
    private static final String ALPHA_CUTOFF = "sinewAlphaCutoff";

    /** The colour inputs of shaders that only a renderer's plug-in knows. */
    private static final List<String> FOREIGN_COLORS = List.of("base_color", "baseColor", "bc", "c", "color");

    private Materials() {}

    /** Creates a {@code standardSurface} and its shading engine, and returns the shader. */
    public static Node create(Scene scene, Material material) {
        Node shader = scene.create(ShaderNodes.STANDARD_SURFACE, material.name());
        store(shader.plug(ShaderNodes.BASE_COLOR), material.color());
        store(shader.plug(ShaderNodes.OPACITY), new Vector3d(material.opacity()));
        shader.plug(ShaderNodes.METALNESS).storeNumbers(material.metalness());
        shader.plug(ShaderNodes.ROUGHNESS).storeNumbers(material.roughness());
        if (material.emission().lengthSquared() > 0) {
            shader.plug(ShaderNodes.EMISSION).storeNumbers(1);
            store(shader.plug(ShaderNodes.EMISSION_COLOR), material.emission());
        }
        if (material.texture() != null) {
            Node file = unused(scene, material.texture(), material.color());
            store(file.plug(Texture.COLOR_GAIN), material.color());
            scene.graph().connect(file.plug(ShaderNodes.OUT_COLOR), shader.plug(ShaderNodes.BASE_COLOR));
        }
        if (material.alphaMode() != Material.AlphaMode.OPAQUE || material.opacity() < 1) {
            shader.addAttribute(Attribute.string(ALPHA_MODE, ALPHA_MODE))
                    .store(material.alphaMode().name());
            shader.addAttribute(Attribute.number(ALPHA_CUTOFF, ALPHA_CUTOFF)).storeNumbers(material.alphaCutoff());
        }
        Node unused = engineOf(scene, shader);
        return shader;
    }

    /** Gives a whole shape a shader, in place of those that it had. */
    public static void assign(Scene scene, Node shader, Node shape) {
        for (Connection connection : shape.outgoing()) {
            if (GeometryShape.INSTANCE_GROUPS.contains(connection.source().attribute())
                    && Look.isEngine(connection.destination().node())) {
                scene.graph().disconnect(connection.destination());
            }
        }
        join(shape.plug(GeometryShape.INSTANCE_GROUPS).element(0), engineOf(scene, shader));
    }

    /** Puts a shape in the default shading engine, without which Maya would show it unshaded. */
    public static void assignDefault(Scene scene, Node shape) {
        Node engine = scene.graph().named(DEFAULT_ENGINE).stream()
                .filter(DefaultNode::is)
                .findFirst()
                .orElseGet(() -> {
                    Node created = scene.createExactly(Sets.SHADING_ENGINE, DEFAULT_ENGINE, null);
                    created.entity().add(new DefaultNode());
                    return created;
                });
        join(shape.plug(GeometryShape.INSTANCE_GROUPS).element(0), engine);
    }

    /** Gives some faces of a mesh a shader. */
    public static void assign(Scene scene, Node shader, Node mesh, int[] faces) {
        Node engine = engineOf(scene, shader);
        Node id = scene.create(Groups.GROUP_ID, null);
        Plug group = mesh.plug(GeometryShape.OBJECT_GROUPS).nextElement();
        group.child(GeometryShape.GROUP_COMPONENTS).store(Components.of("f", faces));
        scene.graph().connect(id.plug(Groups.ID), group.child(GeometryShape.GROUP_ID));
        scene.graph()
                .connect(
                        id.plug(NodeType.MESSAGE), engine.plug(Sets.GROUP_NODES).nextElement());
        join(group, engine);
    }

    /** The shaders of the scene's shading engines. */
    public static List<Node> shaders(Scene scene) {
        return scene.graph().nodes(Sets.SHADING_ENGINE).stream()
                .map(Look::shaderOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A shader's present values; the default grey for null. */
    public static Material read(@Nullable Node shader) {
        if (shader == null) {
            return Material.DEFAULT;
        } else if (shader.isA(ShaderNodes.STANDARD_SURFACE)) {
            Vector3d emission = color(shader, ShaderNodes.EMISSION_COLOR)
                    .mul(shader.plug(ShaderNodes.EMISSION).asDouble());
            return assemble(
                    shader.plug(ShaderNodes.BASE_COLOR),
                    shader.plug(ShaderNodes.OPACITY),
                    emission,
                    shader.plug(ShaderNodes.METALNESS).asDouble(),
                    shader.plug(ShaderNodes.ROUGHNESS).asDouble());
        } else if (shader.isA(ShaderNodes.LAMBERT)) {
            Plug glow = shader.plug(ShaderNodes.INCANDESCENCE);
            Vector3d emission = isMapped(glow) ? new Vector3d() : color(shader, ShaderNodes.INCANDESCENCE);
            return assemble(
                    shader.plug(ShaderNodes.COLOR),
                    shader.plug(ShaderNodes.TRANSPARENCY),
                    emission,
                    0,
                    roughnessOf(shader));
        } else if (shader.isA(ShaderNodes.SURFACE_SHADER)) {
            return assemble(shader.plug(ShaderNodes.FLAT_COLOR), null, new Vector3d(), 0, 1);
        }
        Texture texture = FOREIGN_COLORS.stream()
                .map(shader::findPlug)
                .filter(Objects::nonNull)
                .map(Materials::textureOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Material(
                shader.name(),
                new Vector3d(texture == null ? 0.5 : 1),
                1,
                texture,
                new Vector3d(),
                0,
                0.6,
                Material.AlphaMode.OPAQUE,
                0.5);
    }

    private static Material assemble(
            Plug color, @Nullable Plug alpha, Vector3dc emission, double metalness, double roughness) {
        Node shader = color.node();
        Texture texture = textureOf(color);
        double opacity = 1;
        Material.AlphaMode mode = Material.AlphaMode.OPAQUE;
        if (alpha != null && isMapped(alpha)) {
            mode = texture == null ? mode : Material.AlphaMode.MASK;
        } else if (alpha != null) {
            Vector3d value = alpha.asVector(new Vector3d());
            double mean = value.x + (value.y - value.x + value.z - value.x) / 3;
            opacity = alpha.attribute() == ShaderNodes.TRANSPARENCY ? 1 - mean : mean;
            mode = opacity < 1 ? Material.AlphaMode.BLEND : mode;
        }
        Plug givenMode = shader.findPlug(ALPHA_MODE);
        for (Material.AlphaMode each : Material.AlphaMode.values()) {
            mode = givenMode != null && givenMode.asString().equals(each.name()) ? each : mode;
        }
        Plug cutoff = shader.findPlug(ALPHA_CUTOFF);
        return new Material(
                SourceName.of(shader),
                color.asVector(new Vector3d()),
                opacity,
                texture,
                emission,
                metalness,
                roughness,
                mode,
                cutoff == null ? 0.5 : cutoff.asDouble());
    }

    private static double roughnessOf(Node shader) {
        if (shader.isA(ShaderNodes.PHONG)) {
            return Math.pow(2 / (shader.plug(ShaderNodes.COSINE_POWER).asDouble() + 2), 0.25);
        }
        return shader.isA(ShaderNodes.BLINN)
                ? Math.sqrt(Math.max(0, shader.plug(ShaderNodes.ECCENTRICITY).asDouble()))
                : 1;
    }

    private static boolean isMapped(Plug color) {
        Plug source = color.child(0).driver();
        Plug link = source != null ? source : color.source();
        return link != null
                && (link.node().isA(Texture.TYPE) || link.node().type().isPlaceholder());
    }

    private static @Nullable Texture textureOf(Plug color) {
        Plug source =
                color.source() == null && color.isCompound() ? color.child(0).source() : color.source();
        return source != null && source.node().isA(Texture.TYPE) ? new Texture(source.node()) : null;
    }

    /** The texture's node, or a copy of it if another shader already uses it with another gain. */
    private static Node unused(Scene scene, Texture texture, Vector3dc gain) {
        Node file = texture.node();
        if (file.plug(ShaderNodes.OUT_COLOR).destinations().isEmpty()
                || color(file, Texture.COLOR_GAIN).equals(gain)) {
            return file;
        }
        Optional<byte[]> image = texture.isEmbedded() ? texture.read(List.of()) : Optional.empty();
        return image.map(bytes -> Texture.embed(scene, file.name(), texture.path(), bytes))
                .orElseGet(() -> Texture.create(scene, file.name(), texture.path()))
                .node();
    }

    private static Node engineOf(Scene scene, Node shader) {
        Plug output = shader.plugOrOpaque("oc");
        for (Plug destination : output.destinations()) {
            if (destination.attribute() == Sets.SURFACE_SHADER) {
                return destination.node();
            }
        }
        Node engine = scene.create(Sets.SHADING_ENGINE, shader.name() + "SG");
        scene.graph().connect(output, engine.plug(Sets.SURFACE_SHADER));
        return engine;
    }

    private static void join(Plug member, Node engine) {
        engine.graph().connect(member, engine.plug(Sets.DAG_MEMBERS).nextElement());
    }

    private static Vector3d color(Node node, Attribute attribute) {
        return node.plug(attribute).asVector(new Vector3d());
    }

    private static void store(Plug plug, Vector3dc value) {
        plug.storeNumbers(value.x(), value.y(), value.z());
    }
}
