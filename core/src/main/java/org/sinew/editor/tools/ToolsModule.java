package org.sinew.editor.tools;

import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.sinew.command.Session;
import org.sinew.display.Grid;
import org.sinew.display.Viewpoints;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.Phase;
import org.sinew.editor.Slot;
import org.sinew.tool.ContextType;
import org.sinew.tool.Tools;
import org.sinew.tool.standard.StandardTools;
import org.sinew.tool.standard.ToolOptions;
import org.sinew.view.UpAxis;
import org.sinew.view.ViewportTools;

/** Connects the session's tools to the viewport, and offers them in the tool bar and the menus. */
public record ToolsModule(Viewpoints viewpoints, ViewportTools viewportTools) implements EditorModule {
    @Override
    public void install(Editor editor) {
        Session session = editor.session();
        Tools tools = Tools.of(session);
        viewportTools.add(tools);
        ToolOptions.of(session)
                .setSnapKeys(
                        () -> Gdx.input.isKeyPressed(Input.Keys.X) ? gridSpacing(session) : 0,
                        () -> Gdx.input.isKeyPressed(Input.Keys.J));
        editor.onEscape(tools::complete);

        ToolOptionsBar options = new ToolOptionsBar(editor);
        editor.panels().front(Slot.VIEWPORT).ifPresent(panel -> ((Group) panel.content()).addActor(options));
        editor.addSystem(Phase.MANIPULATORS, new EntitySystem() {
            @Override
            public void update(float seconds) {
                editor.attempt(tools::update);
                editor.hint(tools.hint());
                options.show(tools.current());
            }
        });

        addTransformTools(editor);
        addSkeletonMenu(editor);
        new PluginMenus(editor).install();
    }

    private static void addTransformTools(Editor editor) {
        Stream.of(
                        tool(editor, "Select Tool", Tools.SELECT)
                                .icon(MaterialDesignC.CURSOR_DEFAULT)
                                .shortcut("Q"),
                        tool(editor, "Move Tool", StandardTools.MOVE)
                                .icon(MaterialDesignC.CURSOR_MOVE)
                                .shortcut("W"),
                        tool(editor, "Rotate Tool", StandardTools.ROTATE)
                                .icon(MaterialDesignR.ROTATE_ORBIT)
                                .shortcut("E"),
                        tool(editor, "Scale Tool", StandardTools.SCALE)
                                .icon(MaterialDesignA.ARROW_EXPAND_ALL)
                                .shortcut("R"),
                        tool(editor, "Show Manipulator Tool", StandardTools.SHOW_MANIPULATOR)
                                .icon(MaterialDesignV.VECTOR_RADIUS)
                                .shortcut("T")
                                .describe(
                                        "Handles for an IK handle's pole and twist, a camera, a light or an input node."))
                .forEach(action -> action.toolBar(0).menu("Edit/Tools", 90));
    }

    private static void addSkeletonMenu(Editor editor) {
        Session session = editor.session();
        tool(editor, "Joint Tool", StandardTools.JOINT)
                .icon(MaterialDesignB.BONE)
                .describe("Click to draw a chain of joints.")
                .toolBar(1)
                .menu("Skeleton", 0);
        tool(editor, "Insert Joint Tool", StandardTools.INSERT_JOINT)
                .icon(MaterialDesignV.VECTOR_POLYLINE_PLUS)
                .describe("Click a bone to split it.")
                .menu("Skeleton", 0);
        tool(editor, "IK Handle Tool", StandardTools.IK_HANDLE)
                .icon(MaterialDesignR.ROBOT_INDUSTRIAL)
                .describe("Click both ends of a limb, then pose it by its hand or foot.")
                .toolBar(1)
                .menu("Skeleton", 10);
        tool(editor, "Pin and Drag Tool", StandardTools.PIN_AND_DRAG)
                .icon(MaterialDesignP.PIN)
                .describe("Pin hands or feet and drag any joint; the whole body follows. It needs no rig.")
                .toolBar(1)
                .menu("Skeleton", 20);
        editor.actions()
                .add(Action.of("Clear All Pins", () -> session.perform("pinJoint", "-clear"))
                        .menu("Skeleton", 20));
        editor.actions()
                .add(Action.of("Complete Tool", Tools.of(session)::complete)
                        .describe("Ends the chain of joints that is being drawn.")
                        .shortcut("Enter")
                        .enabledWhen(() -> Tools.of(session).current() == StandardTools.JOINT));
    }

    private double gridSpacing(Session session) {
        return Grid.spacing(viewpoints.active().view(), UpAxis.of(session.scene()));
    }

    private static Action tool(Editor editor, String label, ContextType type) {
        return editor.actions()
                .add(Action.of(label, () -> editor.session().perform("setToolTo", type.name()))
                        .checkedWhen(() -> Tools.of(editor.session()).current() == type));
    }
}
