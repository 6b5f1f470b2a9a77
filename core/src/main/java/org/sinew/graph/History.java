package org.sinew.graph;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Listeners;
import org.sinew.base.Subscription;

/**
 * Undo and redo. The model records each of its own edits here; callers only say where a step begins and ends.
 *
 * <p>Recording starts off, so that a scene being read from a file builds no history.
 */
@API(status = STABLE)
public final class History {
    private static final int DEFAULT_LIMIT = 1000;

    private record Edit(Runnable redo, Runnable undo, boolean modifies) {}

    /** One undo step. {@code version} names the state of the document after it. */
    private record Entry(String label, List<Edit> edits, long version) {}

    private final Deque<Entry> done = new ArrayDeque<>();
    private final Deque<Entry> undone = new ArrayDeque<>();
    private final List<Edit> open = new ArrayList<>();
    private final Listeners<Runnable> listeners = new Listeners<>();
    private final Deque<Transaction> transactions = new ArrayDeque<>();
    private boolean recording;
    private boolean replaying;
    private boolean takingBack;
    private int limit = DEFAULT_LIMIT;
    private long oldestVersion;
    private long lastVersion;
    private long savedVersion;

    History() {}

    /** Makes an edit and records it. Neither action may fail, and edits that they make are not recorded again. */
    public void apply(Runnable redo, Runnable undo) {
        record(new Edit(redo, undo, true));
    }

    /** As {@link #apply}, for an edit such as selecting, which leaves nothing to save. */
    public void applyTransient(Runnable redo, Runnable undo) {
        record(new Edit(redo, undo, false));
    }

    /**
     * Ends every open step with an edit that the caller makes itself, such as leaving this scene for another. What the
     * open steps did so far is a part of it.
     */
    @API(status = API.Status.INTERNAL)
    public void addStep(String label, Runnable redo, Runnable undo) {
        if (recording) {
            open.add(new Edit(redo, undo, true));
            closeStep(label);
        }
        cancelOpenSteps();
    }

    /** Changes one value through its setter, if it differs. */
    public <T> void change(T before, T after, Consumer<T> setter) {
        if (!before.equals(after)) {
            apply(() -> setter.accept(after), () -> setter.accept(before));
        }
    }

    /** Makes all edits of an action one step, or a part of the step that is open. If it fails, they are taken back. */
    public void inOneStep(String label, Runnable action) {
        Transaction transaction = begin(label);
        try {
            action.run();
        } catch (RuntimeException | Error failure) {
            transaction.cancel();
            throw failure;
        }
        transaction.commit();
    }

    /** Looks at what some edits would do, and takes them back. */
    @API(status = API.Status.INTERNAL)
    public <T> T tentatively(Supplier<T> editAndLook) {
        boolean wasRecording = recording;
        recording = true;
        Transaction trial = begin("Trial");
        try {
            return editAndLook.get();
        } finally {
            trial.cancel();
            recording = wasRecording;
        }
    }

    /** Opens a step that outlasts a call, such as a drag. Transactions nest, and end in reverse order. */
    public Transaction begin(String label) {
        Transaction transaction = new Transaction(label);
        transactions.push(transaction);
        return transaction;
    }

    /** Takes back every open step, as after a failure of whatever was to end it. */
    @API(status = API.Status.INTERNAL)
    public void cancelOpenSteps() {
        while (isBusy()) {
            transactions.element().cancel();
        }
    }

    /** Whether a step is open. */
    @API(status = API.Status.INTERNAL)
    public boolean isBusy() {
        return !transactions.isEmpty();
    }

    /** Whether the open step has changed the document. */
    @API(status = API.Status.INTERNAL)
    public boolean hasOpenEdits() {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).modifies) {
                return true;
            }
        }
        return false;
    }

    /** Whether the edits that listeners hear of are being undone. */
    @API(status = API.Status.INTERNAL)
    public boolean isTakingBack() {
        return takingBack;
    }

    /** What {@link #undo} would take back. */
    @API(status = API.Status.INTERNAL)
    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peekLast()).map(Entry::label);
    }

    @API(status = API.Status.INTERNAL)
    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peekLast()).map(Entry::label);
    }

    /** Takes the last step back, if there is one. */
    @API(status = API.Status.INTERNAL)
    public void undo() {
        closeOpenEdits();
        Entry entry = done.pollLast();
        if (entry != null) {
            replay(() -> takeBack(entry.edits));
            undone.addLast(entry);
            listeners.tell(Runnable::run);
        }
    }

    @API(status = API.Status.INTERNAL)
    public void redo() {
        closeOpenEdits();
        Entry entry = undone.pollLast();
        if (entry != null) {
            replay(() -> entry.edits.forEach(edit -> edit.redo.run()));
            done.addLast(entry);
            listeners.tell(Runnable::run);
        }
    }

    /** Forgets all steps, and with them the deleted nodes that they kept. */
    @API(status = API.Status.INTERNAL)
    public void clear() {
        oldestVersion = version();
        done.clear();
        undone.clear();
        listeners.tell(Runnable::run);
    }

    @API(status = API.Status.INTERNAL)
    public boolean isRecording() {
        return recording;
    }

    /** Turns recording on or off. An edit that is not recorded ends the undo of all before it. */
    @API(status = API.Status.INTERNAL)
    public void setRecording(boolean on) {
        recording = on;
    }

    /** How many steps are kept. */
    @API(status = API.Status.INTERNAL)
    public int limit() {
        return limit;
    }

    @API(status = API.Status.INTERNAL)
    public void setLimit(int steps) {
        limit = Math.max(1, steps);
        trim();
    }

    /** Whether the document differs from what it was at {@link #markSaved}. */
    public boolean isModified() {
        return version() != savedVersion || open.stream().anyMatch(Edit::modifies);
    }

    @API(status = API.Status.INTERNAL)
    public void markSaved() {
        // Edits of a step that is still open are in the file too, so they become a step of their own.
        closeStep("Edit");
        savedVersion = version();
        listeners.tell(Runnable::run);
    }

    /** Marks the document as differing from any file, as after an import or a recovery. */
    @API(status = API.Status.INTERNAL)
    public void markUnsaved() {
        savedVersion = -1;
        listeners.tell(Runnable::run);
    }

    /** Names the state of the document after the finished steps. Undo and redo return to earlier names. */
    @API(status = API.Status.INTERNAL)
    public long version() {
        return done.isEmpty() ? oldestVersion : done.getLast().version;
    }

    /** Calls back after each finished, undone or redone step. */
    @API(status = API.Status.INTERNAL)
    public Subscription listen(Runnable listener) {
        return listeners.add(listener);
    }

    private void record(Edit edit) {
        if (replaying) {
            edit.redo.run();
            return;
        }
        replay(edit.redo);
        if (recording) {
            open.add(edit);
            if (!isBusy()) {
                closeStep("Edit");
            }
        } else if (edit.modifies) {
            done.clear();
            undone.clear();
            open.clear();
            oldestVersion = ++lastVersion;
        }
    }

    private void replay(Runnable action) {
        boolean before = replaying;
        replaying = true;
        try {
            action.run();
        } finally {
            replaying = before;
        }
    }

    private void takeBack(List<Edit> edits) {
        takingBack = true;
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                edits.get(i).undo.run();
            }
        } finally {
            takingBack = false;
        }
    }

    private void closeStep(String label) {
        if (open.isEmpty()) {
            return;
        }
        boolean modifies = open.stream().anyMatch(Edit::modifies);
        done.addLast(new Entry(label, List.copyOf(open), modifies ? ++lastVersion : version()));
        open.clear();
        undone.clear();
        trim();
        listeners.tell(Runnable::run);
    }

    private void trim() {
        while (done.size() > limit) {
            oldestVersion = done.removeFirst().version;
        }
    }

    /** A script may undo what it has just done, so the edits of an open step become a step first. */
    private void closeOpenEdits() {
        closeStep("Edit");
    }

    /** An open step. */
    public final class Transaction {
        private final String label;
        private final int start = open.size();
        private final @Nullable Edit last = open.isEmpty() ? null : open.get(open.size() - 1);
        private boolean ended;

        private Transaction(String label) {
            this.label = label;
        }

        /** Takes back the edits so far, and stays open. */
        @SuppressWarnings("ReferenceEquality") // The very edit, not an equal one.
        public void rewind() {
            // An undo or a save in the meantime has closed the edits that were open at the start.
            boolean intact = start > 0 && start <= open.size() && open.get(start - 1) == last;
            List<Edit> own = open.subList(intact ? start : 0, open.size());
            replay(() -> takeBack(own));
            own.clear();
        }

        public void cancel() {
            if (!ended) {
                rewind();
                commit();
            }
        }

        public void commit() {
            if (!ended) {
                ended = true;
                transactions.remove(this);
                if (!isBusy()) {
                    closeStep(label);
                }
            }
        }
    }
}
