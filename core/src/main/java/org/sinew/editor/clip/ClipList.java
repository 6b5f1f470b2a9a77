package org.sinew.editor.clip;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Text;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.list.EditorList;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.listui.Control;
import org.sinew.listui.ControlType;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.scene.Timeline;

/** The clips of each character. It switches, adds, duplicates, renames and deletes them. */
final class ClipList extends EditorList {
    private final CurrentCharacter current;
    private final CharacterActions characters;
    private Optional<Clip> playing = Optional.empty();
    private Optional<SceneCharacter> subject = Optional.empty();

    ClipList(Editor editor, CurrentCharacter current, CharacterActions characters) {
        super(editor, Orientation.VERTICAL);
        this.current = current;
        this.characters = characters;
        setSelectCallback(control -> choose(control.item()));
        setDoubleClickCallback(control -> {
            if (!control.item().data().equals(SceneCharacter.SCENE)) {
                beginRename(control.item().data());
            }
        });
        current.listen(this::markStale);
        editor.followScene(scene -> {
            setList(List.of());
            markStale();
            return () -> {};
        });
    }

    /** Adding a clip to the current character, and what can be done to the one that it plays. */
    List<Action> actions() {
        return List.of(
                Action.of("New Clip", this::add)
                        .describe("For the character that is marked in the list.")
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
        Set<String> closed = list().stream()
                .filter(group -> !group.isOpen())
                .map(ListUiGroup::name)
                .collect(Collectors.toSet());
        Map<SceneCharacter, List<Clip>> owned = ClipGroups.of(clips);
        List<ListUiGroup> groups = new ArrayList<>();
        owned.forEach((character, own) -> {
            ListUiGroup group = new ListUiGroup(
                    owned.size() == 1 ? "" : clips.characters().nameOf(character),
                    character,
                    own.stream().map(clip -> new ListUiItem(clip.name(), clip)).toList());
            group.setOpen(!closed.contains(group.name()));
            groups.add(group);
        });
        setList(groups);
        SceneCharacter character = current.get();
        Optional<Clip> active = clips.active(character);
        highlight(List.of(active.isPresent() ? active.get() : character));
        if (!active.equals(playing) || !subject.equals(Optional.of(character))) {
            rollBy(getScrollDistance(this::isHighlighted));
        }
        playing = active;
        subject = Optional.of(character);
    }

    @Override
    protected String emptyNote() {
        return "No clips yet. Key something with S, or add a clip with +.";
    }

    @Override
    protected void draw(Control control, float x, float y) {
        if (control.item().data() instanceof Clip clip) {
            drawClip(
                    control,
                    clip,
                    x + (list().size() > 1 ? 8 : 0),
                    y,
                    x + control.layout().width());
        } else if (control.type() == ControlType.GROUP && control.item() instanceof ListUiGroup group) {
            view().drawBackground(control, x, y);
            Color colour = subject.equals(Optional.of(group.data())) ? Palette.TEXT : Palette.TEXT_DIM;
            drawTexts(
                    editor.theme().font(fontSize(), true),
                    control.text(),
                    colour,
                    stateOf(group),
                    x + 2,
                    x + control.layout().width(),
                    y + control.layout().height() / 2);
        } else if (control.item() instanceof ListUiGroup group
                && !group.children().isEmpty()) {
            super.draw(control, x, y);
        }
    }

    @Override
    protected List<Action> contextMenu(@Nullable ListUiItem item) {
        Action add = actions().get(0);
        if (item == null) {
            return List.of(add, characters.create());
        }
        choose(item);
        return item instanceof ListUiGroup
                ? Stream.concat(Stream.of(add), characters.menu(() -> beginRename(item.data())).stream())
                        .toList()
                : actions();
    }

    @Override
    protected void renamed(ListUiItem item, String name) {
        if (item.data() instanceof Clip clip) {
            editor.session().perform("clip", "-e", "-rename", new Text(name), nameOf(clip));
        } else {
            characters.rename((SceneCharacter) item.data(), name);
        }
    }

    private void drawClip(Control control, Clip clip, float left, float y, float right) {
        Timeline timeline = editor.scene().timeline();
        String frames = NumberField.format(timeline.toFrames(clip.range().start()), 0) + " – "
                + NumberField.format(timeline.toFrames(clip.range().end()), 0);
        float middle = y + control.layout().height() / 2;
        view().drawBackground(control, right - control.layout().width(), y);
        editor.theme()
                .painter()
                .icon(
                        clip.isActive() ? MaterialDesignP.PLAY : MaterialDesignF.FILMSTRIP,
                        left + 12,
                        middle,
                        15,
                        clip.isActive() ? Palette.ACCENT : Palette.TEXT_FAINT);
        drawTexts(editor.theme().font(), control.text(), Palette.TEXT, frames, left + 26, right, middle);
    }

    private void drawTexts(
            BitmapFont font, String name, Color colour, String note, float left, float right, float middle) {
        WidgetPainter painter = editor.theme().painter();
        BitmapFont small = editor.theme().small();
        float noteWidth = Math.min(painter.widthOf(small, note) + 1, (right - left) / 2);
        painter.text(font, name, left, middle, right - left - noteWidth - 2 * Theme.GAP, Align.left, colour);
        painter.text(small, note, right - Theme.GAP - noteWidth, middle, noteWidth, Align.right, Palette.TEXT_DIM);
    }

    /** What a group's rows do not tell. */
    private String stateOf(ListUiGroup group) {
        Optional<Clip> active = group.children().stream()
                .map(item -> (Clip) item.data())
                .filter(Clip::isActive)
                .findFirst();
        if (group.children().isEmpty()) {
            boolean moved = !((SceneCharacter) group.data()).found().isEmpty()
                    && list().get(list().size() - 1).children().stream()
                            .anyMatch(item -> ((Clip) item.data()).node() != null);
            return moved ? "in the scene's clips" : "no clips";
        }
        return active.isEmpty() ? "at rest" : group.isOpen() ? "" : active.get().name();
    }

    private Action onActive(String label, Consumer<Clip> work) {
        return Action.of(
                        label,
                        () -> Clips.of(editor.scene()).active(current.get()).ifPresent(work))
                .enabledWhen(() -> {
                    refreshIfStale();
                    return playing.isPresent();
                });
    }

    private void choose(ListUiItem item) {
        if (item.data() instanceof Clip clip) {
            boolean rangeShown =
                    clip.node() == null || Clips.of(editor.scene()).shown().equals(Optional.of(clip));
            if (!clip.isActive() || !rangeShown) {
                editor.session().perform("clip", "-e", "-activate", nameOf(clip));
            }
            current.choose(clip.character());
        } else {
            current.choose((SceneCharacter) item.data());
        }
    }

    private void add() {
        String character = current.whole().name();
        editor.session().perform("clip", "-add", "-character", new Text(character));
        list().stream().filter(group -> group.name().equals(character)).forEach(group -> group.setOpen(true));
        current.chooseNamed(character);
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
}
