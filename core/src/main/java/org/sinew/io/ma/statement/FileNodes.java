package org.sinew.io.ma.statement;

import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.scene.Transform;

/** The node types that only Maya's files need. */
public final class FileNodes {
    public static final Attribute SCRIPT_BEFORE = Attribute.string("before", "b");
    static final Attribute SCRIPT_AFTER = Attribute.string("after", "a");
    public static final Attribute EDITS =
            Attribute.data("edits", "ed", "dataReferenceEdits").hidden();

    /** Holds a script as text. Nothing ever runs it. */
    public static final NodeType SCRIPT =
            NodeType.named("script").attributes(SCRIPT_BEFORE, SCRIPT_AFTER).build();

    public static final NodeType REFERENCE =
            NodeType.named("reference").attributes(EDITS).build();

    /** Stands in for a referenced parent while its file is not loaded. */
    public static final NodeType FOSTER_PARENT =
            Transform.TYPE.extend("fosterParent").build();

    private FileNodes() {}
}
