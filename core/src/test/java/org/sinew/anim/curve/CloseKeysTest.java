package org.sinew.anim.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.graph.Node;
import org.sinew.graph.Table;
import org.sinew.testing.TestSession;

class CloseKeysTest {
    @RegisterExtension
    final TestSession sinew = new TestSession();

    @Test
    void storedKeysATickApartAreAJump() {
        Node node = sinew.scene().create("animCurveTL");
        node.plug("tangentType").store(2);
        node.plug("keyTimeValue").store(Table.wrap(2, 0, 0, 1 - 1e-8, 10, 1, 4, 2, 4));
        Keys keys = new Curve(node).keys();

        assertThat(keys.valueAt(0.5)).isCloseTo(5, within(1e-6));
        assertThat(keys.valueAt(1)).isEqualTo(4);
    }
}
