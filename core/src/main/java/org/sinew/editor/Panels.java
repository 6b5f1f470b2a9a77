package org.sinew.editor;

import com.badlogic.gdx.scenes.scene2d.Actor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The panels that modules have added, and which of them are in front. */
public final class Panels {
    /** A panel. While another tab hides it, its content is off the stage. */
    public record Panel(Slot slot, int order, String title, Actor content) {}

    private final List<Panel> panels = new ArrayList<>();
    private final UserSettings settings;

    Panels(UserSettings settings) {
        this.settings = settings;
    }

    /** Adds a panel; tabs stand by rising {@code order}. The title also names the content's actor. */
    public void add(Slot slot, int order, String title, Actor content) {
        content.setName(title);
        panels.add(new Panel(slot, order, title, content));
        panels.sort(Comparator.comparing(Panel::slot).thenComparingInt(Panel::order));
    }

    public List<Panel> in(Slot slot) {
        return panels.stream().filter(panel -> panel.slot == slot).toList();
    }

    /** Brings the panel of this title to the front, and opens its slot. */
    public void show(String title) {
        panels.stream().filter(panel -> panel.title.equals(title)).forEach(panel -> {
            settings.set(key(panel.slot, "tab"), title);
            setCollapsed(panel.slot, false);
        });
    }

    public Optional<Panel> front(Slot slot) {
        String title = settings.text(key(slot, "tab"), "");
        return in(slot).stream().min(Comparator.comparing(panel -> !panel.title.equals(title)));
    }

    public boolean isShown(Panel panel) {
        return !isCollapsed(panel.slot) && front(panel.slot).equals(Optional.of(panel));
    }

    public boolean isCollapsed(Slot slot) {
        return settings.flag(key(slot, "collapsed"), false);
    }

    public void setCollapsed(Slot slot, boolean collapsed) {
        settings.set(key(slot, "collapsed"), collapsed);
    }

    private static String key(Slot slot, String aspect) {
        return "layout." + slot.name().toLowerCase(Locale.ROOT) + "." + aspect;
    }
}
