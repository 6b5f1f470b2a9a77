package org.sinew.editor.gallery;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.list.EditorList;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;
import org.sinew.io.picture.Photo;
import org.sinew.listui.Control;
import org.sinew.listui.ControlType;
import org.sinew.listui.Layout;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.listui.Size;

/** A list of pictures with captions. A click chooses an entry; a double click on its caption renames it. */
abstract class Gallery extends EditorList implements Disposable {
    static final float PADDING = 3;
    static final float CAPTION = 18;

    final SceneRenderer renderer;
    private final Thumbnails thumbnails;
    private final Size picture;
    private @Nullable Object chosen;

    Gallery(Editor editor, SceneRenderer renderer, Orientation orientation, Size picture) {
        super(editor, orientation);
        this.picture = picture;
        this.renderer = renderer;
        thumbnails = new Thumbnails(editor);
        setItemSize(new Size(picture.width() + 2 * PADDING, picture.height() + PADDING + CAPTION));
        setNumberOfItemsAcross(orientation == Orientation.VERTICAL ? 0 : 1);
        setSelectCallback(control -> ifEntry(control, this::choose));
        addDoubleClickRegionCallback(
                CAPTION,
                control -> ifEntry(control, data -> {
                    if (data instanceof Node) {
                        beginRename(data);
                    } else {
                        open(data);
                    }
                }));
        setDoubleClickCallback(control -> ifEntry(control, this::open));
        editor.followScene(scene -> {
            scroll(top());
            markStale();
            return scene.history().listen(this::markStale);
        });
    }

    /** The groups with their entries, as the scene has them now. */
    abstract List<ListUiGroup> groups();

    /** Changes when an entry needs a new picture. */
    abstract Object lookOf(Object data);

    abstract Photo photograph(Object data, int width, int height);

    /** What a double click on an entry's picture does. */
    abstract void open(Object data);

    /** The buttons above the list. */
    abstract List<Action> buttons();

    /** The data of the highlighted entry. */
    final Optional<Object> chosen() {
        return Optional.ofNullable(chosen);
    }

    final Optional<Node> chosenNode() {
        return chosen().filter(Node.class::isInstance).map(Node.class::cast).filter(Node::isAlive);
    }

    final void choose(Object data) {
        chosen = data;
        highlight(List.of(data));
    }

    /** Chooses the node whose name a command has returned, and rolls to it. */
    final void reveal(@Nullable Object name) {
        Node node = editor.scene().node(String.valueOf(name));
        markStale();
        refreshIfStale();
        choose(node);
        rollBy(getScrollDistance(item -> item.data() == node));
    }

    /** Fills the list again, with those groups closed that were. */
    @Override
    protected final void refresh() {
        Set<String> closed = list().stream()
                .filter(group -> !group.isOpen())
                .map(ListUiGroup::name)
                .collect(Collectors.toSet());
        List<ListUiGroup> groups =
                groups().stream().filter(group -> !group.children().isEmpty()).toList();
        groups.forEach(group -> group.setOpen(!closed.contains(group.name())));
        Set<Object> subjects = groups.stream()
                .flatMap(group -> group.children().stream())
                .map(ListUiItem::data)
                .collect(Collectors.toSet());
        thumbnails.keep(subjects);
        chosen = subjects.contains(chosen) ? chosen : null;
        setList(groups);
    }

    @Override
    public final Layout renameControlPos(Control control) {
        Layout place = control.layout();
        return new Layout(place.x(), place.y() + place.height() - Theme.ROW, place.width(), Theme.ROW, place.data());
    }

    @Override
    protected void draw(Control control, float x, float y) {
        if (control.type() != ControlType.ITEM) {
            super.draw(control, x, y);
            return;
        }
        Theme theme = editor.theme();
        WidgetPainter painter = theme.painter();
        Object data = control.item().data();
        view().drawBackground(control, x, y);
        painter.roundRect(x + PADDING, y + CAPTION, picture.width(), picture.height(), Theme.RADIUS, Palette.FIELD);
        pictureOf(data)
                .ifPresent(image ->
                        painter.image(image, x + PADDING, y + CAPTION, picture.width(), picture.height(), Color.WHITE));
        painter.text(
                theme.small(),
                captionOf(control),
                x + 1,
                y + CAPTION / 2,
                control.layout().width() - 2,
                Align.center,
                Palette.TEXT);
    }

    @Override
    public final void dispose() {
        thumbnails.dispose();
    }

    String captionOf(Control control) {
        return control.text();
    }

    /** An entry's picture, once it has been made. */
    final Optional<TextureRegion> pictureOf(Object data) {
        float scale = editor.theme().scale();
        return thumbnails.of(
                data,
                lookOf(data),
                () -> photograph(data, Math.round(picture.width() * scale), Math.round(picture.height() * scale)));
    }

    /** Writes a few words over the foot of an entry's picture. */
    final void drawBadge(String text, float x, float y) {
        Theme theme = editor.theme();
        float width = theme.painter().widthOf(theme.small(), text) + 10;
        theme.painter().roundRect(x + PADDING + 3, y + CAPTION + 3, width, 15, Theme.RADIUS, Palette.SHADE);
        theme.painter().text(theme.small(), text, x + PADDING + 8, y + CAPTION + 10.5f, Palette.TEXT);
    }

    private static void ifEntry(Control control, Consumer<Object> action) {
        if (control.type() == ControlType.ITEM) {
            action.accept(control.item().data());
        }
    }
}
