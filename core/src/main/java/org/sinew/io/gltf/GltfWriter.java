package org.sinew.io.gltf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.sinew.io.AtomicFile;
import org.sinew.io.SceneFiles;
import org.sinew.io.SceneWriter;
import org.sinew.io.WriteOptions;
import org.sinew.io.asset.Asset;
import org.sinew.io.asset.Omissions;
import org.sinew.io.bake.Baker;
import org.sinew.scene.Scene;

/** Exports a scene as GLB or as one self-contained glTF file, with its rigs baked into keys. */
public final class GltfWriter implements SceneWriter {
    private static final Pattern GENERATOR = Pattern.compile("\"generator\"\\s*:\\s*\"Sinew\"");
    private static final int HEAD = 256;

    @Override
    public String name() {
        return "glTF";
    }

    @Override
    public List<String> extensions() {
        return List.of("glb", "gltf");
    }

    @Override
    public void write(Scene scene, Path file, WriteOptions options) throws IOException {
        Omissions omissions = new Omissions();
        Baker baked = Baker.bake(scene, options, omissions);
        GltfOutput output = SceneOutput.of(baked, Asset.nameOf(file), omissions);
        AtomicFile.write(file, SceneFiles.extensionOf(file).equals("glb") ? output::writeBinary : output::writeText);
        omissions.report(scene.messages());
    }

    @Override
    public boolean isConverted(Path file) throws IOException {
        return GENERATOR.matcher(SceneFiles.head(file, HEAD)).find();
    }
}
