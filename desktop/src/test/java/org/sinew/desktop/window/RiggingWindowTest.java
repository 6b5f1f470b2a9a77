package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.desktop.testing.TestWindow;

class RiggingWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    /** Names say nothing here, and each limb has a joint more than its roles, so those are guesses. */
    @BeforeEach
    void drawAFigure() {
        joint("a", "", 0, 100, 0);
        joint("b", "a", 0, 140, 0);
        joint("c", "b", 0, 160, 0);
        for (int side : new int[] {1, -1}) {
            String leg = side > 0 ? "d" : "e";
            String arm = side > 0 ? "f" : "g";
            for (int i = 0; i < 4; i++) {
                joint(leg + i, i == 0 ? "a" : leg + (i - 1), 10 * side, 95 - 30 * i, i == 1 ? 3 : 0);
                joint(arm + i, i == 0 ? "b" : arm + (i - 1), (15 + 20 * i) * side, 140, i == 1 ? -3 : 0);
            }
        }
        window.call("select", "-clear");
    }

    @Test
    void rolesInDoubtAreAskedAboutAndRiggingWithThemIsOneUndoStep() {
        List<String> doubts = doubts();
        assertThat(doubts).isNotEmpty();

        window.menu("Skeleton", "Rig Humanoid");
        assertThat(isRigged()).isFalse();
        window.choose("Rig");
        window.await("the rig", editor -> !editor.scene().matching("root_ctl").isEmpty());
        assertThat(doubts()).isEmpty();

        window.key("ctrl+z");
        assertThat(isRigged()).isFalse();
        assertThat(doubts()).isEqualTo(doubts);
    }

    private void joint(String name, String parent, int x, int y, int z) {
        window.get(editor -> {
            editor.session().call("select", parent.isEmpty() ? "-clear" : parent);
            return editor.session().call("joint", "-name", name, "-position", x, y, z);
        });
    }

    private boolean isRigged() {
        return window.get(editor -> !editor.scene().matching("root_ctl").isEmpty());
    }

    private List<String> doubts() {
        return window.get(editor -> List.of((String[]) editor.session().call("humanoid", "-query", "-doubts")));
    }
}
