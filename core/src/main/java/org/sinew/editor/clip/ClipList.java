package org.sinew.editor.clip;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Text;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.list.EditorList;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.listui.Control;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.scene.Timeline;

/** Switches, adds, duplicates, renames and deletes clips. */
final class ClipList extends EditorList {
    private List<Clip> active = List.of();

    ClipList(Editor editor) {
        super(editor, Orientation.VERTICAL);
        setSelectCallback(control -> activate(clipOf(control.item())));
        setDoubleClickCallback(control -> beginRename(control.item().data()));
        editor.followScene(scene -> {
            scroll(top());
            markStale();
            return scene.history().listen(this::markStale);
        });
    }

    /** What can be done to the active clip, and adding one. */
    List<Action> actions() {
        return List.of(
                Action.of("New Clip", () -> editor.session().perform("clip", "-add"))
                        .icon(MaterialDesignP.PLUS),
                onActive("Duplicate Clip", clip -> editor.session().perform("clip", "-duplicate", nameOf(clip)))
                        .icon(MaterialDesignC.CONTENT_DUPLICATE),
                onActive("Rename Clip", this::beginRename)
                        .icon(MaterialDesignR.RENAME_OUTLINE)
                        .shortcut("F2"),
                onActive("Set Clip to Playback Range", this::fitRange).icon(MaterialDesignA.ARROW_EXPAND_HORIZONTAL),
                onActive("Delete Clip", clip -> editor.session().perform("clip", "-delete", nameOf(clip)))
                        .icon(MaterialDesignT.TRASH_CAN_OUTLINE));
    }

    @Override
    protected void refresh() {
        Clips clips = Clips.of(editor.scene());
        setList(List.of(new ListUiGroup(
                "",
                clips.all().stream()
                        .map(clip -> new ListUiItem(clip.name(), clip))
                        .toList())));
        List<Clip> before = active;
        active = clips.active().stream().toList();
        highlight(active);
        if (!active.equals(before)) {
            rollBy(getScrollDistance(this::isHighlighted));
        }
    }

    @Override
    protected String emptyNote() {
        return "No clips yet. Key something with S, or add a clip with +.";
    }

    @Override
    protected void draw(Control control, float x, float y) {
        Theme theme = editor.theme();
        Timeline timeline = editor.scene().timeline();
        Timeline.Range range = clipOf(control.item()).range();
        String frames = NumberField.format(timeline.toFrames(range.start()), 0) + " – "
                + NumberField.format(timeline.toFrames(range.end()), 0);
        float width = control.layout().width();
        float middle = y + control.layout().height() / 2;
        boolean isActive = isHighlighted(control.item());
        view().drawBackground(control, x, y);
        WidgetPainter painter = theme.painter();
        painter.icon(
                isActive ? MaterialDesignP.PLAY : MaterialDesignF.FILMSTRIP,
                x + 12,
                middle,
                15,
                isActive ? Palette.ACCENT : Palette.TEXT_FAINT);
        painter.text(
                theme.font(),
                control.text(),
                x + 26,
                middle,
                width - 38 - painter.widthOf(theme.small(), frames),
                Align.left,
                Palette.TEXT);
        painter.text(theme.small(), frames, x, middle, width - Theme.GAP, Align.right, Palette.TEXT_DIM);
    }

    @Override
    protected List<Action> contextMenu(@Nullable ListUiItem item) {
        if (item != null) {
            activate(clipOf(item));
        }
        return actions();
    }

    @Override
    protected void renamed(ListUiItem item, String name) {
        editor.session().perform("clip", "-e", "-rename", new Text(name), nameOf(clipOf(item)));
    }

    private Action onActive(String label, Consumer<Clip> work) {
        return Action.of(label, () -> Clips.of(editor.scene()).active().ifPresent(work))
                .enabledWhen(() -> layouts().stream().map(this::getItem).anyMatch(this::isHighlighted));
    }

    private void activate(Clip clip) {
        if (!clip.isActive()) {
            editor.session().perform("clip", "-e", "-activate", nameOf(clip));
        }
    }

    private void fitRange(Clip clip) {
        Timeline timeline = editor.scene().timeline();
        Timeline.Range range = timeline.playbackRange();
        editor.session()
                .perform(
                        "clip",
                        "-e",
                        "-startTime",
                        timeline.toFrames(range.start()),
                        "-endTime",
                        timeline.toFrames(range.end()),
                        nameOf(clip));
    }

    private Text nameOf(Clip clip) {
        return new Text(Clips.of(editor.scene()).nameOf(clip));
    }

    private static Clip clipOf(ListUiItem item) {
        return (Clip) item.data();
    }
}
