package org.sinew.editor.clip;

import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sinew.anim.clip.Clips;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Text;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.graph.Node;

/** Corrects which objects make up which character. */
final class CharacterActions {
    private static final String MENU = "Animate/Character";

    private final Editor editor;
    private final CurrentCharacter current;

    CharacterActions(Editor editor, CurrentCharacter current) {
        this.editor = editor;
        this.current = current;
    }

    void install() {
        Action rename = renaming(() -> editor.dialogs()
                .prompt("Rename Character", current.whole().name(), name -> rename(current.get(), name.strip())));
        Stream.of(rest(), rename, create(), remove(), dissolve())
                .forEach(action -> editor.actions().add(action.menu(MENU, 5)));
        editor.actions().addChanging(() -> clips().characters().all().stream()
                .map(character -> addTo(
                                character,
                                "Add Selection to " + nameOf(character).value())
                        .menu(MENU + "/Add Selection To", 5))
                .toList());
    }

    /** The context menu of the current character, whose name is typed in place. */
    List<Action> menu(Runnable beginRename) {
        return List.of(
                rest(),
                renaming(beginRename).group(1),
                create().group(1),
                addTo(current.get(), "Add Selection to Character").group(1),
                remove().group(1),
                dissolve().group(2));
    }

    void rename(SceneCharacter character, String name) {
        current.chooseNamed(String.valueOf(
                editor.session().perform("clipCharacter", "-e", "-rename", new Text(name), nameOf(character))));
    }

    Action create() {
        return Action.of(
                        "Make Character of Selection",
                        () -> current.chooseNamed(
                                String.valueOf(editor.session().perform("clipCharacter", selected()))))
                .describe("The selected objects and all below them get clips of their own. Their keys move along.")
                .icon(MaterialDesignA.ACCOUNT_PLUS_OUTLINE)
                .enabledWhen(() -> !selected().isEmpty());
    }

    private Action renaming(Runnable ask) {
        return Action.of("Rename Character…", ask)
                .icon(MaterialDesignR.RENAME_OUTLINE)
                .enabledWhen(() -> !current.get().isScene());
    }

    private Action rest() {
        return Action.of("Play No Clip", () -> {
                    Text name = nameOf(current.get());
                    editor.session().perform("clip", "-rest", "-character", name);
                    current.chooseNamed(name.value());
                })
                .describe("The character stands at rest until one of its clips is clicked.")
                .icon(MaterialDesignS.STOP)
                .enabledWhen(() -> clips().active(current.get()).isPresent());
    }

    private Action addTo(SceneCharacter character, String label) {
        return Action.of(
                        label, () -> editor.session().perform("clipCharacter", "-addTo", nameOf(character), selected()))
                .enabledWhen(() -> !character.isScene()
                        && selected().stream()
                                .anyMatch(node -> !clips().around(node).equals(character)));
    }

    private Action remove() {
        return Action.of("Take Selection out of Character", () -> editor.session()
                        .perform("clipCharacter", "-remove", selected()))
                .describe("The selected objects and their keys go to the scene's clips.")
                .enabledWhen(() -> selected().stream()
                        .anyMatch(node -> !clips().around(node).isScene()));
    }

    private Action dissolve() {
        return Action.of("Dissolve Character", () -> editor.session()
                        .perform("clipCharacter", "-dissolve", nameOf(current.get())))
                .describe("Its objects and clips go to the scene. Nothing is deleted.")
                .icon(MaterialDesignA.ACCOUNT_REMOVE_OUTLINE)
                .enabledWhen(() -> current.get().node() != null);
    }

    private List<Node> selected() {
        return editor.scene().selection().nodes();
    }

    private Text nameOf(SceneCharacter character) {
        return new Text(clips().characters().nameOf(character));
    }

    private Clips clips() {
        return Clips.of(editor.scene());
    }
}
