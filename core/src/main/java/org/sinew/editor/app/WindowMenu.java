package org.sinew.editor.app;

import com.badlogic.gdx.Gdx;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.sinew.editor.Action;
import org.sinew.editor.Actions;
import org.sinew.editor.Dialogs;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.Panels;
import org.sinew.editor.Slot;
import org.sinew.editor.UserSettings;

/** The Window and Help menus. */
final class WindowMenu implements EditorModule {
    private static final List<Slot> DOCKS = List.of(Slot.LEFT_TOP, Slot.LEFT_TABS, Slot.RIGHT_TABS, Slot.BOTTOM_TABS);
    private static final List<Slot> AROUND_VIEWPORT = List.of(Slot.LEFT_TOP, Slot.RIGHT_TABS, Slot.BOTTOM_TABS);

    @Override
    public void install(Editor editor) {
        Actions actions = editor.actions();
        Panels panels = editor.panels();
        actions.addChanging(() -> DOCKS.stream()
                .flatMap(slot -> panels.in(slot).stream())
                .map(panel -> Action.of(panel.title(), () -> panels.show(panel.title()))
                        .checkedWhen(() -> panels.isShown(panel))
                        .menu("Window", panel.slot().ordinal()))
                .toList());
        BooleanSupplier maximized = () -> AROUND_VIEWPORT.stream().allMatch(panels::isCollapsed);
        actions.add(Action.of("Maximize Viewport", () -> {
                    boolean collapse = !maximized.getAsBoolean();
                    AROUND_VIEWPORT.forEach(slot -> panels.setCollapsed(slot, collapse));
                })
                .checkedWhen(maximized)
                .shortcut("Ctrl+Space")
                .menu("Window", 80));
        actions.add(Action.of("Reset Layout", () -> editor.settings().forget("layout."))
                .icon(MaterialDesignV.VIEW_DASHBOARD_OUTLINE)
                .menu("Window", 80));
        addScale(editor, "As the System", "");
        List.of(100, 125, 150, 200)
                .forEach(percent -> addScale(editor, percent + " %", Double.toString(percent / 100.0)));
        actions.add(Action.of("Shortcuts…", () -> ShortcutSheet.show(editor))
                .icon(MaterialDesignK.KEYBOARD_OUTLINE)
                .shortcut("F1")
                .menu("Help", 0));
        actions.add(Action.of("About Sinew…", () -> showAbout(editor))
                .icon(MaterialDesignI.INFORMATION_OUTLINE)
                .menu("Help", 90));
    }

    private static void addScale(Editor editor, String label, String value) {
        UserSettings settings = editor.settings();
        editor.actions()
                .add(Action.of(label, () -> {
                            settings.set(EditorApplication.SCALE_SETTING, value);
                            editor.dialogs()
                                    .ask(
                                            "Interface Scale",
                                            "The new scale applies when Sinew is next started.",
                                            Dialogs.Choice.CLOSE);
                        })
                        .checkedWhen(() -> settings.text(EditorApplication.SCALE_SETTING, "")
                                .equals(value))
                        .menu("Window/Interface Scale", 80));
    }

    private static void showAbout(Editor editor) {
        String version =
                Objects.requireNonNullElse(WindowMenu.class.getPackage().getImplementationVersion(), "(unpackaged)");
        editor.dialogs()
                .ask(
                        "About Sinew",
                        "Sinew " + version + " poses and animates skeletons. It is under the MIT licence.\n\nGraphics: "
                                + Gdx.graphics.getGLVersion().getRendererString()
                                + "\nPreferences: " + editor.folders().config()
                                + "\nLog: " + editor.folders().state(),
                        Dialogs.Choice.CLOSE);
    }
}
