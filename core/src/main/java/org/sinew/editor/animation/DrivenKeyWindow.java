package org.sinew.editor.animation;

import com.kotcrab.vis.ui.VisUI;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisList;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisTextButton;
import com.kotcrab.vis.ui.widget.VisWindow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.base.SinewException;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.SourceName;

/** Chooses a driver and driven channels, and keys them. It stays open while both are posed. */
final class DrivenKeyWindow extends VisWindow {
    private final Editor editor;
    private final Side driver;
    private final Side driven;

    DrivenKeyWindow(Editor editor) {
        super("Set Driven Key", undimmed());
        this.editor = editor;
        driver = new Side("Driver");
        driven = new Side("Driven");
        setName("Set Driven Key");
        driven.list.getSelection().setMultiple(true);
        add(driver).width(190).padRight(2 * Theme.GAP);
        add(driven).width(190).row();
        add(new VisLabel("Pose the driver, then the driven object, and press Key.", "small"))
                .colspan(2)
                .left()
                .padTop(10)
                .row();
        VisTable buttons = new VisTable();
        buttons.defaults().minWidth(76).height(26).spaceLeft(Theme.GAP);
        buttons.add(button("Key", "blue", this::key));
        buttons.add(button("Close", "default", this::remove));
        add(buttons).colspan(2).right().padTop(10);
        pack();
        editor.followScene(scene -> {
            remove();
            return () -> {};
        });
    }

    /** Of two selected objects, the first drives the last. */
    void open() {
        List<Node> selected = editor.scene().selection().nodes();
        driver.load(selected.size() > 1 ? selected.get(0) : null);
        driven.load(editor.scene().selection().lead().orElse(null));
        editor.stage().addActor(this);
        // Beside the viewport and the channels, which are needed for posing.
        setPosition(48, Math.round((editor.stage().getHeight() - getHeight()) / 2));
    }

    private static WindowStyle undimmed() {
        WindowStyle style = new WindowStyle(VisUI.getSkin().get(WindowStyle.class));
        style.stageBackground = null;
        return style;
    }

    private void key() {
        if (driver.chosen().isEmpty() || driven.chosen().isEmpty()) {
            throw SinewException.invalid("Choose a driver on the left and what it drives on the right.");
        }
        editor.session()
                .perform("setDrivenKeyframe", "-currentDriver", driver.chosen().get(0), driven.chosen());
    }

    private VisTextButton button(String label, String style, Runnable work) {
        VisTextButton button = new VisTextButton(label, style);
        button.setName(label);
        Clicks.onChange(button, work);
        return button;
    }

    /** An object and its channels. */
    private final class Side extends VisTable {
        private final String role;
        private final VisLabel title = new VisLabel("", "bold");
        private final VisList<String> list = new VisList<>();
        private final Map<String, Plug> plugs = new LinkedHashMap<>();

        Side(String role) {
            this.role = role;
            title.setEllipsis(true);
            list.setName(role + " Channels");
            list.getSelection().setRequired(false);
            VisScrollPane scroller = new VisScrollPane(list);
            scroller.setFadeScrollBars(false);
            VisTable well = new VisTable();
            well.background(editor.theme().box(Palette.FIELD, Theme.RADIUS));
            well.add(scroller).grow();
            add(title).growX().minWidth(0).row();
            add(well).growX().height(200).padTop(Theme.GAP).padBottom(Theme.GAP).row();
            add(button(
                            "Load " + role,
                            "default",
                            () -> load(editor.scene().selection().lead().orElse(null))))
                    .growX()
                    .height(26);
        }

        void load(@Nullable Node node) {
            plugs.clear();
            if (node != null) {
                Channel.keyableIn(node).stream()
                        .map(Channel::plug)
                        .forEach(plug -> plugs.put(Objects.requireNonNullElse(plug.alias(), plug.path()), plug));
            }
            title.setText(role + ": " + (node == null ? "none" : SourceName.of(node)));
            list.setItems(plugs.keySet().toArray(String[]::new));
        }

        List<Plug> chosen() {
            return plugs.entrySet().stream()
                    .filter(entry -> entry.getValue().node().isAlive()
                            && list.getSelection().contains(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .toList();
        }
    }
}
