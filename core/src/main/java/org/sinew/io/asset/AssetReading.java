package org.sinew.io.asset;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Progress;

/** What a reader needs while it works on one file. */
public record AssetReading(Path file, Allowance allowance, NearbyFiles nearby, Omissions omissions, Progress progress) {
    /** A picture beside the file; null, with a warning, if none of the paths leads to one. */
    public @Nullable AssetImage picture(String name, List<String> paths) {
        for (String path : paths) {
            Path found = nearby.findPicture(path);
            if (found != null) {
                return new AssetImage(name, found, null);
            }
        }
        omissions.add("These textures are not near the file or in the project folder", paths.get(0));
        return null;
    }
}
