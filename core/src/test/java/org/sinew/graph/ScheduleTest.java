package org.sinew.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.TangentType;
import org.sinew.base.Workers;
import org.sinew.command.Session;
import org.sinew.scene.DagComponent;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.testing.TestSession;

/** The flat schedule against lazy reads, and two threads against one, on many copies of the sample. */
class ScheduleTest {
    private static final int CHARACTERS = 6;

    private static Scene crowd(int threads) {
        Session session = new TestSession().session();
        for (int i = 0; i < CHARACTERS; i++) {
            session.call("file", "-import", "-namespace", "walker" + i, "../assets/samples/mannequin.ma");
            session.call("setAttr", "walker" + i + ":root_ctl.ry", 20 * i);
        }
        Scene scene = session.scene();

        scene.graph().setWorkers(new Workers(threads));
        return scene;
    }

    @Test
    void playingOnTwoThreadsGivesTheBitsOfLazyReadsAlsoAfterKeysChange() {
        Scene played = crowd(2);
        Scene read = crowd(1);
        java.util.Random random = new java.util.Random(4);
        for (int round = 0; round < 60; round++) {
            double frame = round % 5 == 0 ? random.nextDouble(-20, 60) : round / 4.0;
            for (Scene scene : List.of(played, read)) {
                if (round % 7 == 6) {
                    Curve curve =
                            new Curve(scene.plug("walker3:hips_ctl.ty").source().node());
                    curve.setKeys(curve.keys()
                            .with(Key.of(scene.timeline().toSeconds(frame), -round / 3.0, TangentType.AUTO)));
                }
                if (scene == played) {
                    scene.graph().evaluate();
                }
                scene.timeline().setFrame(frame);
            }
            played.graph().evaluate();
            for (Node joint : played.graph().nodes(Joint.TYPE)) {
                assertThat(DagComponent.of(joint).worldMatrix().get(new double[16]))
                        .as("%s at frame %s", joint, frame)
                        .containsExactly(Placement.of(read.node(joint.name()))
                                .worldMatrix()
                                .get(new double[16]));
            }
        }
    }
}
