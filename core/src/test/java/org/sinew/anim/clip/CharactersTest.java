package org.sinew.anim.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.testing.Exchange;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;
import org.sinew.values.Words;

class CharactersTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void buildTwoSkeletons(@TempDir Path folder) {
        files = new MayaFiles(test, folder);
        mel.result("""
                joint -n ann -p 0 10 0; joint -n annKnee -p 0 5 1; joint -n annFoot -p 0 0 0; select -clear;
                joint -n bob -p 9 10 0; joint -n bobFoot -p 9 0 0;
                spaceLocator -n ball; select -clear;
                """);
    }

    private void giveEachTwoClips() {
        mel.result("""
                clip -add -c ann -n Walk; setKeyframe -v 1 ann.tz; clip -add -c ann -n Run; setKeyframe -v 2 ann.tz;
                clip -add -c bob -n Walk; setKeyframe -v 3 bob.tz; clip -add -c bob -n Jump; setKeyframe -v 4 bob.tz;
                """);
    }

    /** To a thousandth, since exports hold floats. */
    private String depths() {
        return Stream.of("ann", "bob")
                .map(name -> Words.spellNumber(Math.rint(test.plug(name + ".tz").asDouble() * 1000) / 1000))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aSkeletonIsFoundWithWhatMovesItAndWhatItDeformsAndAddsNoNode() {
        mel.result("""
                ikHandle -n leg -sj ann -ee annFoot; spaceLocator -n pole; poleVectorConstraint pole leg;
                polyCube -n body; skinCluster bob body;
                """);
        assertThat(mel.result("clipCharacter -list")).isEqualTo("ann bob");
        assertThat(mel.result("clipCharacter -q -members ann")).isEqualTo("ann leg pole");
        assertThat(mel.result("clipCharacter -q body") + " " + mel.result("clipCharacter -q ball"))
                .isEqualTo("bob Scene");
        assertThat(mel.result("ls -type network")).isEmpty();
    }

    @Test
    void aGroupOfSeveralNamespacesIsPartOfNoCharacter() {
        mel.result("namespace -add a; namespace -add b; rename ann a:ann; rename bob b:bob; group -n cast a:ann b:bob");
        mel.result("rename annKnee a:annKnee; rename annFoot a:annFoot; rename bobFoot b:bobFoot");
        assertThat(mel.result("clipCharacter -list") + " " + mel.result("clipCharacter -q cast"))
                .isEqualTo("a b Scene");
    }

    @Test
    void eachPlaysItsOwnClipWhichIsNamedByCharacterSelectionOrIndex() throws IOException {
        giveEachTwoClips();
        mel.result("clip -activate \"bob:Walk\"");
        assertThat(depths()).isEqualTo("2 3");
        mel.result("clip -activate 3; select annFoot; clip -activate Walk");
        assertThat(depths()).isEqualTo("1 4");
        mel.result("select bobFoot; clip -activate Walk; clip -rest -c ann");
        files.reopen();
        assertThat(depths()).isEqualTo("0 3");
        assertThat(mel.result("clip -q -list -c bob")).isEqualTo("Walk Jump");
    }

    @Test
    void aPropPlaysOnWhileCharactersSwitchAndANewControlDoesNot() {
        giveEachTwoClips();
        mel.result(
                "setKeyframe -v 7 ball.ty; ikHandle -n leg -sj ann -ee annFoot; setKeyframe -v 2 leg.ty; clip -activate 0");
        assertThat(mel.result("getAttr ball.ty") + " " + mel.result("getAttr leg.ty"))
                .isEqualTo("7 0");
        assertThat(mel.result("clip -q -list")).isEqualTo("Walk Run Walk Jump Take 001");
    }

    @Test
    void aPropThatIsGivenToACharacterJoinsItsClipAndTakesItsKeysBackOut() {
        giveEachTwoClips();
        mel.result(
                "setKeyframe -v 7 ball.ty; clipCharacter -addTo ann ball; clip -activate 0; setKeyframe -v 8 ball.ty");
        assertThat(mel.result("clip -activate Run; getAttr ball.ty")).isEqualTo("7");
        mel.result("clipCharacter -remove ball; clip -activate 0");
        assertThat(mel.result("getAttr ball.ty") + " " + depths()).isEqualTo("7 1 4");
        assertThat(mel.result("clip -activate \"Scene:Walk\"; getAttr ball.ty")).isEqualTo("8");
    }

    @Test
    void aClipOfTheWholeSceneIsSplitWhenACharacterGetsItsOwn() {
        mel.result(
                "clip -add -c Scene -n Duet; setKeyframe -v 1 ann.tz; setKeyframe -v 3 bob.tz; clip -add -c ann -n Solo");
        assertThat(depths()).isEqualTo("0 3");
        mel.result("clip -activate \"ann:Duet\"");
        assertThat(depths()).isEqualTo("1 3");
    }

    @Test
    void dissolvingOneIntoAnotherJoinsClipsOfOneName() {
        giveEachTwoClips();
        mel.result("clipCharacter -dissolve -addTo ann bob; clip -activate Walk");
        assertThat(depths() + " " + mel.result("clip -q -list")).isEqualTo("1 3 Walk Run Jump");
    }

    @Test
    void aCharacterIsDeletedWithItsClipsAndLayersAndComesBackWhole() {
        giveEachTwoClips();
        mel.result("animLayer -ch bob -takeKeys up; setKeyframe -v 9 bob.tz");
        test.call("delete", "bob");
        assertThat(mel.result("clip -q -list") + " " + mel.result("clipCharacter -list")
                        + mel.result("ls -type animLayer"))
                .isEqualTo("Walk Run ann");
        test.call("undo");
        assertThat(depths()).isEqualTo("2 9");
    }

    @Test
    void aReferencedExchangeFileBringsItsClipsAndKeepsTheirEditsBesideNamesakes() throws IOException {
        giveEachTwoClips();
        Path file = new Exchange(test).export(files.folder().resolve("ann.glb"), "0", "1");
        test.call("file", "-reference", "-namespace", "r", file.toString());
        mel.result("clip -add -c ann -n Last; clip -activate \"r:Run\"; keyframe -e -vc 7 r:ann.tz");
        files.reopen();
        assertThat(mel.result("clip -q -list") + " " + mel.result("getAttr r:ann.tz"))
                .isEqualTo("Walk Run Walk Jump Last Walk Run 7");
    }

    @Test
    void aPoseOverKeysDoesNotBecomeTheRestPoseWhileItsReferenceIsUnloaded() throws IOException {
        test.call(
                "file",
                "-reference",
                "-namespace",
                "r",
                files.write("prop.ma", "createNode transform -n \"cup\";").toString());
        mel.result(
                "clip -add -c Scene; setKeyframe -v 6 r:cup.ty; setAttr r:cup.ty 40; file -unloadReference rRN; file -loadReference rRN");
        assertThat(mel.result("clip -add -c Scene; getAttr r:cup.ty")).isEqualTo("0");
    }

    @Test
    void aRenamedCharacterKeepsItsName() throws IOException {
        assertThat(mel.result("clipCharacter -e -rename \"Ann Lee\" annFoot")).isEqualTo("Ann Lee");
        files.reopen();
        assertThat(mel.result("clipCharacter -list")).isEqualTo("Ann Lee bob");
        mel.assertFails("clip -add -c \"Ann Le\"", "no character", "Ann Lee");
    }

    @Test
    void anExportedClipMovesItsOwnCharacterAndWhatThatFollows() {
        giveEachTwoClips();
        mel.result("clip -activate Run; setKeyframe -v 0 annFoot.tz; pointConstraint bobFoot annFoot");
        Exchange exchange = new Exchange(test);
        exchange.open(exchange.export(files.folder().resolve("all.glb")));
        assertThat(exchange.clipNames()).containsExactly("ann:Walk", "Run", "bob:Walk", "Jump");
        exchange.activate("ann:Walk");
        assertThat(depths()).isEqualTo("1 0");
        exchange.activate("Run");
        assertThat(depths()).isEqualTo("2 4");
    }

    @Test
    void exportingAsPlayingGivesOneAnimationOfAll() {
        giveEachTwoClips();
        String file = files.folder().resolve("scene.glb").toString();
        test.call("file", "-asPlaying", "-exportAll", file);
        test.call("file", "-force", "-open", file);
        assertThat(mel.result("clip -q -list") + " " + depths()).isEqualTo("Together 2 4");
    }

    @Test
    void exportingTheSelectionKeepsEveryClipOfItAndNoOther() {
        giveEachTwoClips();
        String file = files.folder().resolve("ann.ma").toString();
        mel.result("animLayer -ch ann -takeKeys up; setKeyframe -v 5 ann.tz; clip -activate 0; select ann");
        test.call("file", "-exportSelected", file);
        test.call("file", "-force", "-open", file);
        assertThat(mel.result("clip -q -list") + " " + mel.result("clip -activate Run; getAttr ann.tz"))
                .isEqualTo("Walk Run 5");
    }

    @Test
    void keysThatWereInNoClipStayInTheFirstWhenOneIsAddedWhileTheirReferenceIsUnloaded() throws IOException {
        Path prop = files.write("prop.ma", "createNode transform -n \"cup\";");
        test.call("file", "-reference", "-namespace", "r", prop.toString());
        mel.result("setKeyframe -v 6 r:cup.ty");
        mel.result("file -unloadReference rRN");
        mel.result("clip -add -c Scene -n Later");
        mel.assertFails("clip -delete 0", "not loaded");
        mel.result("file -loadReference rRN");
        assertThat(mel.result("getAttr r:cup.ty") + " " + mel.result("clip -activate 0; getAttr r:cup.ty"))
                .isEqualTo("0 6");
    }
}
