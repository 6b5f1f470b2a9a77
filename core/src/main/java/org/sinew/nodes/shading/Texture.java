package org.sinew.nodes.shading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.scene.Scene;

/**
 * A {@code file} node: an image that lies on disk or is kept in the scene. The node's {@code outColor} is the gain that
 * the image is multiplied by.
 */
public record Texture(Node node) {
    public static final Attribute FILE_NAME = Attribute.string("fileTextureName", "ftn");
    public static final Attribute COLOR_GAIN =
            Attribute.color("colorGain", "cg").defaultValue(1).keyable();
    public static final NodeType TYPE = NodeType.named("file")
            .attributes(FILE_NAME, COLOR_GAIN, ShaderNodes.OUT_COLOR)
            .computes(ShaderNodes.passing(COLOR_GAIN))
            .build();

    /** A dynamic attribute with the bytes of an image file, in Base64. */
    private static final String EMBEDDED = "sinewImage";

    public static Texture create(Scene scene, String name, String path) {
        Node node = scene.create(TYPE, name);
        node.plug(FILE_NAME).store(path);
        return new Texture(node);
    }

    /** Creates a texture that keeps the bytes of an image file in the scene. */
    public static Texture embed(Scene scene, String name, String fileName, byte[] image) {
        Texture texture = create(scene, name, fileName);
        texture.node
                .addAttribute(Attribute.string(EMBEDDED, EMBEDDED).hidden())
                .store(Base64.getEncoder().encodeToString(image));
        return texture;
    }

    /** The path as the scene spells it, perhaps for another machine. */
    public String path() {
        return node.plug(FILE_NAME).asString();
    }

    /** Where the path leads when it is searched from some folders. */
    public Optional<Path> file(List<Path> folders) {
        return TextureSearch.find(path(), folders).map(Path::normalize);
    }

    public boolean isEmbedded() {
        return node.findPlug(EMBEDDED) != null;
    }

    /**
     * The bytes of the image file, or nothing if it cannot be found or read.
     *
     * @param folders where to search from, such as the scene's folder and the project
     */
    public Optional<byte[]> read(List<Path> folders) {
        try {
            if (isEmbedded()) {
                return Optional.of(
                        Base64.getDecoder().decode(node.plug(EMBEDDED).asString()));
            }
            Optional<Path> file = TextureSearch.find(path(), folders);
            return file.isEmpty() ? Optional.empty() : Optional.of(Files.readAllBytes(file.get()));
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
