package org.sinew.command.anim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.command.Values;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class LayeringTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void keyABall() {
        mel.result("""
                spaceLocator -n ball; setAttr ball.sx 2; setAttr ball.ry 30;
                setKeyframe -t 1 -v 0 -ott linear ball.tx; setKeyframe -t 11 -v 10 -itt linear ball.tx;
                currentTime 5;
                """);
    }

    @Test
    void layersThatShareARotationChangePlacesWithoutACycle() {
        mel.result(
                "animLayer -tk -ram 1 A; setAttr ball.ry 40; setKeyframe ball; animLayer -tk -ram 1 B; setAttr ball.ry 47; setKeyframe ball");
        mel.result("animLayer -e -place 1 A; animLayer -e -place 0 A");
        assertThat(mel.result("getAttr ball.ry")).isEqualTo("47");
    }

    @Test
    void aNewLayerChangesNothing() {
        assertThat(mel.result("select ball; animLayer -aso")).isEqualTo("AnimLayer1");
        assertThat(mel.result("animLayer -o 1 -aso top; animLayer -q -c BaseAnimation"))
                .isEqualTo("AnimLayer1 top");
        assertThat(mel.printed("print(`getAttr ball.tx` + \" \" + `getAttr ball.ry` + \" \" + `getAttr ball.sx`)"))
                .isEqualTo("4 30 2");
    }

    @Test
    void anAdditiveLayerAddsItsWeightedKeysAndSurvivesSaving(@TempDir Path folder) {
        mel.result("animLayer -at ball.tx lean; setAttr ball.tx 10; setKeyframe ball.tx; currentTime 11");
        assertThat(mel.result("getAttr ball.tx")).isEqualTo("16");
        assertThat(mel.result("animLayer -e -w 0.5 lean; getAttr ball.tx")).isEqualTo("13");
        String file = Values.quote(folder.resolve("shot.ma").toString());
        mel.result("file -rn " + file + "; file -s; file -f -o " + file);
        assertThat(mel.result("getAttr ball.tx")).isEqualTo("13");
        assertThat(mel.result("animLayer -q -at lean")).isEqualTo("ball.translateX");
        assertThat(mel.result("animLayer -e -m 1 lean; getAttr ball.tx")).isEqualTo("10");
        assertThat(mel.result("delete lean; listConnections ball.tx")).isEqualTo("ball_translateX");
    }

    @Test
    void layersStackInTheirOrderWhicheverGotTheChannelFirst() {
        mel.result("animLayer low; animLayer -o 1 -w 0.5 -at ball.tx high; animLayer -e -at ball.tx low");
        assertThat(mel.result("listConnections -d 0 ball.tx")).isEqualTo("ball_translateX_high");
        assertThat(mel.result("setKeyframe -al low -v 7 ball.tx; keyframe -q -vc `animLayer -q -anc low`"))
                .isEqualTo("6");
        assertThat(mel.result("setKeyframe -al BaseAnimation -t 20 ball.tx; keyframe -q -kc ball_translateX"))
                .isEqualTo("3");
        assertThat(mel.result("animLayer -e -ra ball.tx high; getAttr ball.tx")).isEqualTo("10");
    }

    @Test
    void aMutedChannelHoldsAndKeepsItsKeys() {
        assertThat(mel.result("mute ball.tx")).isEqualTo("mute_ball_translateX");
        assertThat(mel.result("currentTime 11; getAttr ball.tx")).isEqualTo("4");
        assertThat(mel.result("mute -q ball.tx")).isEqualTo("1");
        assertThat(mel.result("mute -d ball; getAttr ball.tx")).isEqualTo("10");
        assertThat(mel.result("ls -type mute")).isEmpty();
    }

    @Test
    void keyingAConstrainedChannelBlendsKeysWithTheConstraint() {
        mel.result("spaceLocator -n prop; pointConstraint ball prop; setKeyframe prop");
        assertThat(mel.result("ls -type pairBlend")).isEmpty();
        mel.result("setKeyframe prop.tx; setKeyframe prop.ty; currentTime 11");
        assertThat(mel.result("ls -type pairBlend")).isEqualTo("pairBlend1");
        assertThat(mel.result("getAttr prop.tx")).isEqualTo("4");
        assertThat(mel.result("setAttr prop.blendPoint1 0.5; getAttr prop.tx")).isEqualTo("7");
    }

    @Test
    void deletingChannelsLeavesTheObjectWhereItIs() {
        assertThat(mel.result("delete -c ball; currentTime 11; getAttr ball.tx"))
                .isEqualTo("4");
    }

    @Test
    void deletingABlendedConstraintGivesTheChannelsBackToTheirKeys() {
        mel.result("spaceLocator -n goal; move 50 0 0; delete `pointConstraint goal ball`; currentTime 11");
        assertThat(mel.result("getAttr ball.tx")).isEqualTo("10");
        assertThat(mel.result("ls -type pairBlend")).isEmpty();
        assertThat(mel.result("objExists ball.blendPoint1")).isEqualTo("0");
    }
}
