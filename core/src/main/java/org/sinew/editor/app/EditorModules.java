package org.sinew.editor.app;

import java.util.ArrayList;
import java.util.List;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.animation.AnimationModule;
import org.sinew.editor.attribute.AttributeEditorModule;
import org.sinew.editor.channel.ChannelBoxModule;
import org.sinew.editor.clip.ClipsModule;
import org.sinew.editor.clip.CurrentCharacter;
import org.sinew.editor.file.FileMenu;
import org.sinew.editor.gallery.GalleryModule;
import org.sinew.editor.list.PluginLists;
import org.sinew.editor.menu.ConstrainMenu;
import org.sinew.editor.menu.CreateMenu;
import org.sinew.editor.menu.EditMenu;
import org.sinew.editor.node.NodeEditorModule;
import org.sinew.editor.outliner.OutlinerModule;
import org.sinew.editor.plugin.PluginManager;
import org.sinew.editor.profiler.ProfilerModule;
import org.sinew.editor.rigging.RiggingModule;
import org.sinew.editor.script.ScriptModule;
import org.sinew.editor.tools.ToolsModule;
import org.sinew.editor.viewport.ViewportModule;

/** The parts of the editor, in the order in which they are installed. */
final class EditorModules {
    private EditorModules() {}

    static List<EditorModule> all(Editor editor) {
        CurrentCharacter character = new CurrentCharacter(editor);
        List<EditorModule> modules = new ArrayList<>();
        modules.add(new FileMenu());
        modules.add(new EditMenu());
        modules.add(new CreateMenu());
        modules.add(new ConstrainMenu());
        modules.add(new ViewportModule());
        modules.add(new OutlinerModule());
        modules.add(new GalleryModule());
        modules.add(new ChannelBoxModule());
        modules.add(new ClipsModule(character));
        modules.add(new ProfilerModule());
        modules.add(new ScriptModule());
        modules.add(new PluginManager());
        modules.add(new AnimationModule(character));
        modules.add(new AttributeEditorModule());
        modules.add(new NodeEditorModule());
        modules.add(new PluginLists());
        modules.add(new WindowMenu());
        modules.add(new ToolsModule());
        modules.add(new RiggingModule());
        return modules;
    }
}
