package org.sinew.io.asset;

import java.io.IOException;
import java.nio.file.Path;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneReader;
import org.sinew.io.SourceFolders;
import org.sinew.scene.Scene;

/** Reads a format by way of an {@link Asset}. The scene is not touched until the whole file has proved sound. */
public abstract class AssetReader implements SceneReader {
    private static final double PARSING_SHARE = 0.5;

    protected abstract Asset parse(byte[] bytes, AssetReading reading) throws IOException;

    @Override
    public final void read(Path file, Scene scene, ReadOptions options) throws IOException {
        AssetReading reading = new AssetReading(
                file,
                new Allowance(),
                new NearbyFiles(file, options.project()),
                new Omissions(),
                options.progress().part(0, PARSING_SHARE));
        Asset asset = parse(reading.allowance().read(file), reading);
        scene.history()
                .inOneStep(
                        "import",
                        () -> AssetImporter.add(
                                asset, scene, options, options.progress().part(PARSING_SHARE, 1)));
        SourceFolders.noteCompanions(scene, reading.nearby().used());
        reading.omissions().report(scene.messages());
    }
}
