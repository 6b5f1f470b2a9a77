package org.sinew.editor.clip;

import com.kotcrab.vis.ui.widget.VisTable;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.Slot;

/** The panels of clips and of layers. */
public record ClipsModule(CurrentCharacter current) implements EditorModule {
    @Override
    public void install(Editor editor) {
        CharacterActions characters = new CharacterActions(editor, current);
        characters.install();
        ClipList list = new ClipList(editor, current, characters);
        VisTable panel = new VisTable();
        VisTable buttons = new VisTable();
        list.actions()
                .forEach(action -> buttons.add(editor.button(editor.actions().add(action.within(panel)))));
        panel.add(list.view()).grow().row();
        panel.add(buttons).left().pad(2, 4, 4, 4);
        editor.panels().add(Slot.LEFT_TABS, 0, "Clips", panel);
        editor.panels().add(Slot.RIGHT_BOTTOM, 0, "Layers", new LayerPanel(editor, current));
    }
}
