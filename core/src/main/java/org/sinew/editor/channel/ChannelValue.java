package org.sinew.editor.channel;

import com.badlogic.gdx.graphics.Color;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.DragGesture;
import org.sinew.editor.ui.NumberField;
import org.sinew.graph.Plug;
import org.sinew.scene.Selection;

/** One channel in the scene's units. An edit goes to the same channel of every selected object that can take it. */
final class ChannelValue implements NumberField.Model {
    private final Editor editor;
    private final Plug plug;
    private final DragGesture drag;

    ChannelValue(Editor editor, Plug plug) {
        this.editor = editor;
        this.plug = plug;
        drag = new DragGesture(editor.session(), label());
    }

    Plug plug() {
        return plug;
    }

    /** This channel, and its namesakes if its node is selected. */
    List<Plug> namesakes() {
        Selection selection = editor.scene().selection();
        if (!selection.contains(plug.node())) {
            return List.of(plug);
        }
        String path = Objects.requireNonNullElse(plug.alias(), plug.path());
        return selection.nodes().stream()
                .map(node -> node.findPlug(path))
                .filter(other -> other != null
                        && other.attribute().kind() == plug.attribute().kind()
                        && !other.isArray())
                .toList();
    }

    @Override
    public double value() {
        return shown(plug);
    }

    @Override
    public void set(double value) {
        change(before -> value);
    }

    @Override
    public void change(DoubleUnaryOperator change) {
        editor.session().perform(label(), settings(change));
    }

    /** The other objects move by as much as this one, so that they keep their differences. */
    @Override
    public void drag(double value) {
        drag.update(() -> settings(before -> value + (before - value())));
    }

    @Override
    public void endDrag(boolean keep) {
        drag.end(keep);
    }

    @Override
    public boolean isEditable() {
        return plug.isSettable();
    }

    @Override
    public @Nullable Color mark() {
        return ChannelState.of(editor.scene(), plug).color();
    }

    private String label() {
        return "Set " + ChannelListing.labelOf(plug);
    }

    private List<Invocation> settings(DoubleUnaryOperator change) {
        return namesakes().stream()
                .filter(Plug::isSettable)
                .map(each -> setting(each, change.applyAsDouble(shown(each))))
                .toList();
    }

    private static Invocation setting(Plug target, double value) {
        boolean limited = Double.isFinite(target.attribute().min())
                || Double.isFinite(target.attribute().max());
        return Invocation.of("setAttr", limited ? List.of("-clamp") : List.of(), target, value);
    }

    private double shown(Plug channel) {
        return editor.scene().units().toShown(channel.attribute().kind(), channel.asDouble());
    }
}
