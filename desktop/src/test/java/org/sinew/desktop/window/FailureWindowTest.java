package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Invocation;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.ui.Clicks;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;

class FailureWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    @Test
    void aToolThatThrowsIsRolledBackAndLogged() {
        window.call("createNode", "transform", "-n", "box");
        window.run(editor -> {
            Actor tool = new Actor();
            tool.setBounds(500, 300, 100, 100);
            Clicks.onClick(tool, () -> {
                editor.session().beginGesture("Broken").update(List.of(Invocation.of("setAttr", "box.tx", 5)));
                throw new IllegalStateException("broken tool");
            });
            editor.stage().addActor(tool);
        });

        window.click(new Vector2(550, 350));

        assertThat(window.value("box.tx")).isZero();
        assertThat(window.<Boolean>get(editor -> editor.scene().history().isBusy()))
                .isFalse();
        assertThat(window.takeProblems()).singleElement().asString().contains("broken tool", "sinew.log");
        assertThat(window.<Path>get(editor -> editor.folders().state().resolve("sinew.log")))
                .content()
                .contains("FailureWindowTest");
    }

    @Test
    void workThatAnotherEditorLostIsOfferedAndRecovered() {
        window.menu("Create", "Locator");
        FileHandle recovery = window.get(editor ->
                new FileHandle(editor.folders().state().resolve("recovery").toFile()));
        // A copy has no lock on it, as if its editor had been killed.
        Arrays.stream(recovery.list()[0].list())
                .forEach(file -> file.copyTo(recovery.child("lost").child(file.name())));
        window.call("file", "-force", "-new");

        window.menu("File", "Recover Unsaved Work…", "Recover");

        assertThat(window.selection()).containsExactly("locator1");
        assertThat(recovery.child("lost").exists()).isFalse();
    }

    @Test
    void aPanelThatThrowsLeavesTheRestOfTheWindowWorking() {
        Actor broken = new Actor() {
            @Override
            public void draw(Batch batch, float parentAlpha) {
                throw new IllegalStateException("broken panel");
            }
        };
        Group panel = window.actor("Clips", Group.class);
        window.run(editor -> panel.addActor(broken));
        window.call("createNode", "transform", "-n", "box", "-skipSelect");

        window.click(window.entry("Outliner", "box"));
        window.run(editor -> broken.remove());

        assertThat(window.selection()).containsExactly("box");
        assertThat(window.takeProblems()).isNotEmpty().allMatch(problem -> problem.contains("broken panel"));
    }

    @Test
    void aPluginsCommandAndComputationThatThrowAreLogged() throws IOException {
        Attribute output = Attribute.number("output", "out").output();
        NodeType brokenNode = NodeType.named("brokenNode")
                .attributes(output)
                .computes(Computation.of(output).from().by(data -> {
                    throw new IllegalStateException("broken compute");
                }))
                .build();
        window.run(editor -> editor.session().registry().install(registrar -> {
            registrar.add(new BrokenCommand());
            registrar.add(brokenNode);
        }));

        window.click("MEL");
        window.type("brokenCommand\n");
        window.key("Escape");
        assertThat(window.<List<Node>>get(editor -> editor.scene().matching("joint1")))
                .isEmpty();
        assertThat(window.takeProblems()).singleElement().asString().contains("broken command", "sinew.log");
        assertThat(window.takeLog()).contains("BrokenCommand.run");

        window.call("createNode", "brokenNode", "-n", "broken");
        window.call("getAttr", "broken.output");
        assertThat(window.takeProblems()).singleElement().asString().contains("broken compute");
        assertThat(window.takeLog()).contains("broken compute", "FailureWindowTest");
    }

    private static final class BrokenCommand implements Command {
        @Override
        public Syntax syntax() {
            return Syntax.of("brokenCommand", "Fails halfway.");
        }

        @Override
        public Object run(Arguments arguments, Session session) {
            session.call("joint");
            throw new IllegalStateException("broken command");
        }
    }
}
