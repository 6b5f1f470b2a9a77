package org.sinew.editor.gallery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.sinew.base.Messages;
import org.sinew.command.Session;
import org.sinew.command.Text;
import org.sinew.display.DisplayList;
import org.sinew.display.Solid;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.editor.viewport.DropSite;
import org.sinew.graph.Node;
import org.sinew.io.picture.Photo;
import org.sinew.listui.Control;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.listui.Size;
import org.sinew.nodes.shading.Material;
import org.sinew.nodes.shading.Materials;
import org.sinew.nodes.shading.StockMaterials;
import org.sinew.nodes.shading.Texture;
import org.sinew.scene.Namespaces;
import org.sinew.scene.SourceName;
import org.sinew.view.Lens;
import org.sinew.view.View;

/** The scene's materials and the stock ones, each on a ball. A double click gives one to the selection. */
final class MaterialGallery extends DraggableGallery {
    private @Nullable Solid ball;

    MaterialGallery(Editor editor, SceneRenderer renderer, DropSite viewport) {
        super(editor, renderer, viewport, Orientation.VERTICAL, new Size(52, 52));
    }

    @Override
    List<Action> buttons() {
        return List.of(
                Action.of("Assign Material", () -> chosen().ifPresent(this::open))
                        .describe(
                                "Gives it to the selected objects; so does a double click. Or drag it onto an object.")
                        .icon(MaterialDesignF.FORMAT_COLOR_FILL)
                        .enabledWhen(() -> chosen().isPresent()
                                && !editor.scene().selection().nodes().isEmpty()),
                Action.of("Edit Material", () -> chosenNode().ifPresent(this::edit))
                        .icon(MaterialDesignP.PENCIL_OUTLINE)
                        .enabledWhen(() -> chosenNode().isPresent()));
    }

    @Override
    protected String emptyNote() {
        return "There are no materials.";
    }

    @Override
    List<ListUiGroup> groups() {
        return List.of(
                new ListUiGroup(
                        "Scene",
                        Materials.shaders(editor.scene()).stream()
                                .map(shader -> new ListUiItem(SourceName.of(shader), shader))
                                .toList()),
                new ListUiGroup(
                        "Library",
                        StockMaterials.ALL.stream()
                                .map(material -> new ListUiItem(material.name(), material))
                                .toList()));
    }

    /** A namespace would fill the little room, and make all of a referenced rig's materials read the same. */
    @Override
    String captionOf(Control control) {
        return Namespaces.baseOf(control.text());
    }

    @Override
    Object lookOf(Object data) {
        Material material = materialOf(data);
        return List.of(material, Optional.ofNullable(material.texture()).map(Texture::path));
    }

    @Override
    Photo photograph(Object data, int width, int height) {
        View view = new View(new Vector3d(0, 0, 3), new Quaterniond(), new Lens(true, 1.2, 1, 5), width, height);
        return renderer.take(editor.scene(), ball().wearing(materialOf(data)), view);
    }

    @Override
    void open(Object data) {
        assign(data, editor.scene().selection().nodes());
    }

    @Override
    boolean aim() {
        Optional<Node> surface = viewport.surface();
        viewport.highlight(surface.orElse(null));
        return surface.isPresent();
    }

    @Override
    void drop(Object data) {
        viewport.surface().ifPresent(surface -> assign(data, List.of(surface)));
    }

    @Override
    protected void renamed(ListUiItem item, String name) {
        editor.session().perform("rename", item.data(), new Text(name));
    }

    @Override
    protected List<Action> contextMenu(@Nullable ListUiItem item) {
        if (item == null || item instanceof ListUiGroup) {
            return List.of();
        }
        choose(item.data());
        List<Action> entries = new ArrayList<>(buttons());
        if (item.data() instanceof Node shader) {
            entries.add(
                    Action.of("Select Its Objects", () -> editor.session().perform("hyperShade", "-objects", shader)));
            entries.add(Action.of("Rename", () -> beginRename(shader)).group(1));
        }
        return entries;
    }

    private void assign(Object data, List<Node> objects) {
        List<Object> which =
                data instanceof Material stock ? List.of("-assignStock", stock.name()) : List.of("-assign", data);
        editor.session().perform("hyperShade", which, objects);
    }

    private void edit(Node shader) {
        editor.session().perform("select", "-r", shader);
        editor.panels().show("Attributes");
    }

    private Solid ball() {
        if (ball == null) {
            Session scratch = new Session(editor.session().registry(), new Messages());
            scratch.call("polySphere", "-radius", 1, "-subdivisionsX", 32, "-subdivisionsY", 24);
            ball = requireNonNull(
                    DisplayList.of(scratch.scene()).surfaces().get(0).solid());
        }
        return ball;
    }

    private static Material materialOf(Object data) {
        return data instanceof Material stock ? stock : Materials.read((Node) data);
    }
}
