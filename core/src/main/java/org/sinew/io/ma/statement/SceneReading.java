package org.sinew.io.ma.statement;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.FileClips;
import org.sinew.graph.Node;
import org.sinew.scene.NewNodes;
import org.sinew.scene.Scene;
import org.sinew.scene.Units;
import org.sinew.values.Assignments;

/** One file as it is being read: what its statements have established so far. */
public final class SceneReading {
    /** What the file is to the scene. */
    public enum Role {
        OPENED,
        IMPORTED,
        REFERENCED
    }

    public final Loading loading;
    public final Scene scene;
    public final Path file;
    final Role role;

    /** What the scene puts before each of the file's names, such as {@code rig:}. */
    public final String prefix;

    public final FileScope scope = new FileScope();
    public final UnkeyedPose unkeyedPose = new UnkeyedPose();

    /** The nodes that only the opened file may have, such as the default cameras. */
    final Set<String> skipped = new HashSet<>();

    boolean savedBySinew;

    private Units units = Units.DEFAULT;
    private Assignments assignments;

    public SceneReading(Loading loading, Path file, Role role, String prefix) {
        this.loading = loading;
        this.scene = loading.scene;
        this.file = file;
        this.role = role;
        this.prefix = prefix;
        assignments = new Assignments(scene.registry(), units, Assignments.Mode.STORE);
    }

    public boolean isOpened() {
        return role == Role.OPENED;
    }

    public Units units() {
        return units;
    }

    void setUnits(Units changed) {
        assignments.finish();
        units = changed;
        assignments = new Assignments(scene.registry(), units, Assignments.Mode.STORE);
    }

    public Assignments assignments() {
        return assignments;
    }

    /** The node that the file means by a name: its own, a referenced one or a default one. */
    @Nullable
    public Node node(String name) {
        Node node = scope.find(name);
        return node != null || skipped.contains(name.startsWith(":") ? name.substring(1) : name)
                ? node
                : DefaultNodes.find(scene, name);
    }

    /** Settles the clips among the nodes that the file has brought, and lets files that reference it name what that adds. */
    public void finishClips(List<Node> made) {
        FileClips.Arrival arrival =
                switch (role) {
                    case OPENED -> FileClips.Arrival.OPENED;
                    case IMPORTED -> FileClips.Arrival.IMPORTED;
                    case REFERENCED -> FileClips.Arrival.REFERENCED;
                };
        String namespace = prefix.endsWith(":") ? prefix.substring(0, prefix.length() - 1) : "";
        FileClips clips = new FileClips(scene, made, ReferenceLine.stem(file.toString()), namespace, arrival);
        for (Node added : NewNodes.of(scene.graph(), clips::finishMayaFile)) {
            if (role == Role.REFERENCED) {
                String name = added.name().startsWith(prefix) ? added.name().substring(prefix.length()) : added.name();
                if (!added.name().startsWith(prefix)) {
                    scene.rename(added, prefix + name);
                }
                scope.add(added.name().substring(prefix.length()), added);
            }
        }
    }

    /** Keeps a statement that names nodes, to write it back after the connections. */
    void keepNaming(Statement statement, int from) {
        if (isOpened()) {
            FileFacts.of(scene).closing.add(KeptStatement.naming(statement, from, scope));
        }
    }

    void warn(String kind, Statement statement, String text) {
        loading.warn(kind, () -> file.getFileName() + ", " + statement.place() + ": " + text);
    }
}
