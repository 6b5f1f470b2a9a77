package org.sinew.io.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.testing.Near.assertNear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.BoundPose;
import org.sinew.rigging.body.Skeletons;
import org.sinew.scene.Scene;
import org.sinew.testing.Exchange;
import org.sinew.testing.TestSession;

class FbxSkeletonTest {
    /** The elbow is bent by its node values, and straight in the bind pose. */
    private static final String ARM = """
            ; FBX 7.4.0 project file
            FBXHeaderExtension: { FBXVersion: 7400
            }
            Objects: {
              Model: 1, "Model::a", "LimbNode" {
              }
              Model: 2, "Model::b", "LimbNode" {
                Properties70: {
                  P: "Lcl Translation", "Lcl Translation", "", "A",10,0,0
                  P: "Lcl Rotation", "Lcl Rotation", "", "A",0,0,90
                }
              }
              Model: 3, "Model::c", "LimbNode" {
                Properties70: {
                  P: "Lcl Translation", "Lcl Translation", "", "A",10,0,0
                }
              }
              Constraint: 4, "Constraint::Character1", "Character" {
              }
              Pose: 5, "Pose::bind", "BindPose" {
                Type: "BindPose"
                %s
              }
            }
            Connections: {
              C: "OO",1,0
              C: "OO",2,1
              C: "OO",3,2
              C: "OP",2,4, "RightForeArmLink"
            }
            """.formatted(IntStream.range(0, 3)
            .mapToObj(i -> "PoseNode: {\nNode: %d\nMatrix: *16 {\na: 1,0,0,0,0,1,0,0,0,0,1,0,%d,0,0,1\n}\n}\n"
                    .formatted(i + 1, 10 * i))
            .collect(Collectors.joining()));

    @RegisterExtension
    final TestSession test = new TestSession();

    @Test
    void aFileWithoutMeshesKeepsItsBindPoseAndItsCharacter(@TempDir Path folder) throws IOException {
        Scene scene = new Exchange(test).open(folder.resolve("arm.fbx"), ARM);
        BodyPose bound = BoundPose.of(BodyPose.of(Skeletons.nodesAround(scene.node("a"))))
                .pose();

        assertNear(test.worldPosition("c"), 10, 10, 0);
        assertNear(bound.position(scene.node("c")), 20, 0, 0);
        assertThat(test.call("humanoid", "-q", "-role", "RightForeArm")).isEqualTo("b");
    }
}
