package org.sinew.editor.file;

import com.badlogic.gdx.utils.Disposable;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.sinew.app.recovery.Journal;
import org.sinew.app.recovery.LostWork;
import org.sinew.editor.Dialogs.Choice;
import org.sinew.editor.Editor;

/** Keeps the editor's unsaved work safe, and offers back what an earlier editor lost. */
public final class Recovery implements Disposable {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH);

    private final Editor editor;
    private final FileFlow files;
    private final Journal journal;

    public Recovery(Editor editor, FileFlow files) {
        this.editor = editor;
        this.files = files;
        journal = new Journal(editor.session(), editor.folders().state().resolve("recovery"));
        editor.onChange(journal::catchUp);
    }

    /** Offers the latest lost work, and says whether there is any. */
    public boolean offer() {
        List<LostWork> found = journal.findLostWork();
        found.stream().findFirst().ifPresent(this::ask);
        return !found.isEmpty();
    }

    @Override
    public void dispose() {
        journal.close();
    }

    private void ask(LostWork work) {
        String name =
                work.file().map(file -> String.valueOf(file.getFileName())).orElse("an untitled scene");
        String when = WHEN.format(work.lastChange().atZone(ZoneId.systemDefault()));
        editor.dialogs()
                .ask(
                        "Recover Unsaved Work",
                        "Sinew ended with unsaved changes to " + name + ", last edited on " + when + ".",
                        new Choice(
                                "Recover", () -> files.afterUnsavedWork(() -> work.recover(editor.session(), journal))),
                        new Choice("Discard", () -> {
                            work.discard();
                            offer();
                        }),
                        new Choice("Later", () -> {}));
    }
}
