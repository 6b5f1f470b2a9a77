package org.sinew.io.fbx;

import java.util.List;
import org.sinew.io.TextFile;
import org.sinew.io.asset.Asset;
import org.sinew.io.asset.AssetReader;
import org.sinew.io.asset.AssetReading;

/** Reads FBX in either encoding. */
public final class FbxReader extends AssetReader {
    @Override
    public String name() {
        return "FBX";
    }

    @Override
    public List<String> extensions() {
        return List.of("fbx");
    }

    @Override
    protected Asset parse(byte[] bytes, AssetReading reading) {
        FbxTree tree = BinaryParser.recognises(bytes)
                ? new BinaryParser(bytes, reading.allowance()).parse()
                : new AsciiParser(TextFile.decode(bytes).text()).parse();
        return new FbxScene(new FbxDocument(tree), reading).toAsset();
    }
}
