package org.sinew.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.nodes.shading.Texture;
import org.sinew.scene.Scene;

/** Keeps textures on their images when their nodes go into a file in another folder. */
public final class TexturePaths {
    private TexturePaths() {}

    /** The textures among some nodes whose images lie on disk. */
    public static List<Texture> among(Collection<Node> nodes) {
        return nodes.stream()
                .filter(node -> node.isAlive() && node.isA(Texture.TYPE))
                .map(Texture::new)
                .filter(texture -> !texture.isEmbedded())
                .toList();
    }

    /**
     * The path to write for a texture, if its own would not lead to the same image.
     *
     * @param folders where the image will be searched from, the new file's folder first
     */
    public static Optional<String> respelled(Scene scene, Texture texture, List<Path> folders) {
        return lostFrom(folders, texture, SourceFolders.of(scene))
                .map(image ->
                        spell(image.startsWith(folders.get(0)) ? folders.get(0).relativize(image) : image));
    }

    /** Gives the textures that have come from another file the full paths of the images that they had there. */
    public static void pin(Scene scene, Collection<Node> nodes, Path source, @Nullable Path project) {
        List<Path> theirs = Stream.concat(Stream.of(SourceFolders.folderOf(source)), Stream.ofNullable(project))
                .toList();
        // The first folder is the scene's own, or the source's if the scene has none. A path that holds there can stay.
        List<Path> home = SourceFolders.of(scene).stream().limit(1).toList();
        for (Texture texture : among(nodes)) {
            lostFrom(home, texture, theirs)
                    .ifPresent(image -> texture.node().plug(Texture.FILE_NAME).store(spell(image)));
        }
    }

    /** The image that is found from the present folders, unless the new ones lead to it too. */
    private static Optional<Path> lostFrom(List<Path> folders, Texture texture, List<Path> present) {
        return texture.file(present).filter(image -> !texture.file(folders).equals(Optional.of(image)));
    }

    private static String spell(Path image) {
        return image.toString().replace(File.separatorChar, '/');
    }
}
