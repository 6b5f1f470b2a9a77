package org.sinew.io.bvh;

import java.util.List;
import org.sinew.io.TextFile;
import org.sinew.io.asset.Asset;
import org.sinew.io.asset.AssetReader;
import org.sinew.io.asset.AssetReading;

/** Reads a BVH file as joints with one clip, whose first row is at zero. Lengths are taken as centimetres. */
public final class BvhReader extends AssetReader {
    @Override
    public String name() {
        return "BVH";
    }

    @Override
    public List<String> extensions() {
        return List.of("bvh");
    }

    @Override
    protected Asset parse(byte[] bytes, AssetReading reading) {
        return new BvhParser(TextFile.decode(bytes).text(), reading).parse();
    }
}
