package org.sinew.tool.standard;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Session;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.ik.PinnedPose;
import org.sinew.manip.Drag;
import org.sinew.manip.Edits;
import org.sinew.manip.Sketch;
import org.sinew.manip.Slide;
import org.sinew.rigging.pose.BodyDrag;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.tool.ToolContext;
import org.sinew.view.Pointer;
import org.sinew.view.Rgba;

/** Poses a skeleton, bare or through its one-click rig: a click pins a joint, and a drag pulls one with the whole body behind it. */
final class PinAndDragTool extends ToolContext {
    private static final Rgba PIN = Rgba.of(0xff9b42);

    PinAndDragTool(Session session) {
        super(session, "Pin and Drag", "Click hands or feet to pin them, then drag any joint. S keys what moved.");
    }

    @Override
    protected boolean hover(Pointer pointer) {
        return jointAt(pointer).isEmpty();
    }

    @Override
    protected @Nullable Drag press(Pointer pointer) {
        return jointAt(pointer).map(joint -> new Pull(joint, pointer)).orElse(null);
    }

    @Override
    protected void draw(Sketch sketch) {
        for (Node joint : pinned()) {
            Vector3d point = Placement.of(joint).worldPosition();
            Vector3d head = new Vector3d(point)
                    .fma(sketch.pixels(20, point), sketch.view().up())
                    .fma(sketch.pixels(9, point), sketch.view().right());
            sketch.guide(Sketch.NEUTRAL).width(2).line(point, head);
            sketch.guide(PIN).knob(head, 11).width(2).ring(point, 7);
        }
    }

    private List<Node> pinned() {
        return scene().graph().nodes(Joint.TYPE).stream()
                .filter(PinnedPose::isPinned)
                .toList();
    }

    private static Optional<Node> jointAt(Pointer pointer) {
        return pointer.target()
                .pick(node -> BodyDrag.jointOf(node).isA(Joint.TYPE))
                .map(BodyDrag::jointOf);
    }

    private final class Pull implements Drag {
        private final Node joint;
        private final Vector3dc start;
        private final Slide slide;
        private Vector3dc goal;

        Pull(Node joint, Pointer press) {
            this.joint = joint;
            start = Placement.of(joint).worldPosition();
            goal = start;
            slide = Slide.onScreen(press, start);
        }

        @Override
        public void update(Pointer pointer, Edits edits) {
            goal = slide.offset(pointer).add(start);
            edits.run("dragJoint", "-position", Shown.of(scene(), ValueKind.DISTANCE, goal), joint);
            edits.run("select", "-replace", BodyDrag.movedBy(joint));
        }

        @Override
        public void click(Edits edits) {
            edits.run("pinJoint", PinnedPose.isPinned(joint) ? List.of("-remove") : List.of(), joint);
        }

        @Override
        public void draw(Sketch sketch) {
            sketch.guide(Sketch.HANDLE)
                    .line(Placement.of(joint).worldPosition(), goal)
                    .knob(goal, 9);
        }
    }
}
