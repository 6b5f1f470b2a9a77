package org.sinew.editor.animation;

import com.badlogic.gdx.scenes.scene2d.Actor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.RotationMode;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.command.Values;
import org.sinew.command.anim.WholeCharacter;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Timeline;

/** The actions on keys and curves. They take the selected keys, or else all keys on show. */
final class KeyActions {
    /** The tangents that one click gives. */
    enum Style {
        AUTO("Auto", "auto", "auto", MaterialDesignC.CHART_BELL_CURVE_CUMULATIVE),
        SPLINE("Spline", "spline", "spline", MaterialDesignS.SINE_WAVE),
        LINEAR("Linear", "linear", "linear", MaterialDesignT.TRIANGLE_WAVE),
        FLAT("Flat", "flat", "flat", MaterialDesignR.RAY_VERTEX),
        STEPPED("Stepped", "flat", "step", MaterialDesignS.SQUARE_WAVE);

        private final String label;
        private final String in;
        private final String out;

        @SuppressWarnings("ImmutableEnumChecker") // Icons are constants.
        private final Ikon icon;

        Style(String label, String in, String out, Ikon icon) {
            this.label = label;
            this.in = in;
            this.out = out;
            this.icon = icon;
        }

        String label() {
            return label;
        }

        Object[] flags() {
            return tangentFlags(in, out);
        }
    }

    private static final String KEYS = "Animate/Keys";
    private static final String TANGENTS = "Animate/Tangents";
    private static final String CURVES = "Animate/Curves";

    private final Editor editor;
    private final ShownCurves shown;
    private final List<Action> tangents = new ArrayList<>();
    private final List<Action> infinities = new ArrayList<>();
    private final List<Action> curves = new ArrayList<>();

    KeyActions(Editor editor, ShownCurves shown) {
        this.editor = editor;
        this.shown = shown;
        editing(null).forEach(action -> editor.actions().add(action.menu(KEYS, 3)));
        addWholeCharacter();
        addTangents();
        addInfinities();
        addCurveTools();
    }

    /** Pastes at the present frame, over what is there. */
    static void paste(Editor editor, KeySubject subject) {
        editor.session()
                .perform(
                        "pasteKey",
                        "-time",
                        editor.scene().timeline().frame(),
                        "-option",
                        "merge",
                        subject.pasteWords());
    }

    /** Cutting, copying, pasting and deleting; with a panel, by the usual shortcuts while the pointer is over it. */
    List<Action> editing(@Nullable Actor panel) {
        BooleanSupplier anySelected = () -> !shown.selectedKeys().isEmpty();
        Runnable pasting = () -> paste(editor, shown.subject());
        List<Action> actions = List.of(
                onKeys("Cut Keys", "cutKey"),
                onKeys("Copy Keys", "copyKey"),
                Action.of("Paste Keys", pasting),
                onKeys("Delete Keys", "cutKey", "-clear"),
                onKeys("Snap Keys to Frames", "snapKey"));
        if (panel != null) {
            actions.get(0).shortcut("Ctrl+X").enabledWhen(anySelected);
            actions.get(1).shortcut("Ctrl+C").enabledWhen(anySelected);
            actions.get(2).shortcut("Ctrl+V");
            actions.get(3).enabledWhen(anySelected);
            actions.forEach(action -> action.within(panel));
        }
        return actions;
    }

    List<Action> tangents() {
        return List.copyOf(tangents);
    }

    List<Action> infinities() {
        return List.copyOf(infinities);
    }

    List<Action> curveTools() {
        return List.copyOf(curves);
    }

    private void addWholeCharacter() {
        String menu = "Animate/Character";
        Runnable copy =
                () -> editor.session().perform("copyKey", shown.wholeCharacter().words());
        Runnable retime = () -> editor.dialogs()
                .prompt(
                        "Retime Character: New Length in Percent",
                        "100",
                        text -> retime(Values.number(text.strip()) / 100));
        editor.actions()
                .add(Action.of("Copy Character's Keys", copy)
                        .describe("All keys of its clip, on every layer.")
                        .menu(menu, 4));
        editor.actions()
                .add(Action.of("Paste Keys onto Character", () -> paste(editor, shown.wholeCharacter()))
                        .describe("At the present frame, onto the objects and layers of the same names.")
                        .menu(menu, 4));
        editor.actions()
                .add(Action.of("Retime Character…", retime)
                        .describe("Stretches its clip, with all keys on every layer.")
                        .menu(menu, 4));
    }

    /** Stretches the keys and the clip's range from its start. */
    private void retime(double factor) {
        if (!(factor > 0)) {
            throw SinewException.invalid("The new length must be above zero.");
        }
        KeySubject subject = shown.wholeCharacter();
        WholeCharacter whole = subject.character().orElseThrow();
        Clip clip = whole.clip().orElseThrow(() -> SinewException.invalid("\"" + whole.name() + "\" plays no clip."));
        Timeline timeline = editor.scene().timeline();
        double start = timeline.toFrames(clip.range().start());
        double end = start + factor * (timeline.toFrames(clip.range().end()) - start);
        List<Invocation> steps = new ArrayList<>(
                List.of(Invocation.of("scaleKey", "-timePivot", start, "-timeScale", factor, subject.words())));
        if (clip.character().equals(whole.character())) {
            steps.add(Invocation.of(
                    "clip",
                    "-e",
                    "-endTime",
                    Math.ceil(end - 1e-6),
                    new Text(whole.clips().nameOf(clip))));
        }
        editor.session().perform("Retime Character", steps);
    }

    private void addTangents() {
        for (Style style : Style.values()) {
            add(
                    tangents,
                    onKeys(style.label + " Tangents", "keyTangent", style.flags())
                            .icon(style.icon)
                            .menu(TANGENTS, 3));
        }
        Stream.of("Clamped", "Plateau", "Auto Ease", "Auto Mix", "Fixed").forEach(label -> {
            String type = label.replace(" ", "").toLowerCase(Locale.ROOT);
            add(
                    tangents,
                    onKeys(label + " Tangents", "keyTangent", tangentFlags(type, type))
                            .menu(TANGENTS, 3));
        });
        add(
                tangents,
                onKeys("Step to Next Tangents", "keyTangent", tangentFlags("flat", "stepnext"))
                        .menu(TANGENTS, 3));
        add(
                tangents,
                onKeys("Break Tangents", "keyTangent", "-edit", "-lock", false)
                        .icon(MaterialDesignL.LINK_VARIANT_OFF)
                        .menu(TANGENTS, 4));
        add(
                tangents,
                onKeys("Unify Tangents", "keyTangent", "-edit", "-lock", true)
                        .icon(MaterialDesignL.LINK_VARIANT)
                        .menu(TANGENTS, 4));
        BooleanSupplier weighted = () -> all(curve -> curve.keys().isWeighted());
        Action weights = Action.of(
                "Weighted Tangents",
                () -> perform(
                        "Weighted Tangents", "keyTangent", "-edit", "-weightedTangents", !weighted.getAsBoolean()));
        add(
                tangents,
                weights.icon(MaterialDesignV.VECTOR_BEZIER)
                        .checkedWhen(weighted)
                        .enabledWhen(this::hasKeys)
                        .menu(TANGENTS, 4));
    }

    private void addInfinities() {
        List<String> labels = List.of("Constant", "Linear", "Cycle", "Cycle with Offset", "Oscillate");
        for (boolean before : new boolean[] {true, false}) {
            for (Infinity infinity : Infinity.values()) {
                String label = (before ? "Before: " : "After: ") + labels.get(infinity.ordinal());
                add(
                        infinities,
                        onKeys(label, "setInfinity", before ? "-preInfinite" : "-postInfinite", infinity.melName())
                                .checkedWhen(() -> all(curve -> (before
                                                ? curve.keys().before()
                                                : curve.keys().after())
                                        == infinity))
                                .menu("Animate/Infinity", before ? 3 : 4));
            }
        }
    }

    private void addCurveTools() {
        add(
                curves,
                onKeys("Euler Filter", "filterCurve")
                        .describe("Removes sudden flips from rotation curves.")
                        .menu(CURVES, 3));
        Runnable simplify = () -> editor.dialogs()
                .prompt(
                        "Simplify: Largest Change, in Degrees or Units",
                        "0.1",
                        text -> perform("Simplify", "simplify", "-valueTolerance", Values.number(text.strip())));
        add(curves, Action.of("Simplify…", simplify).enabledWhen(this::hasKeys).menu(CURVES, 3));
        addRotationMode("Euler Rotation", "none", RotationMode.EULER);
        addRotationMode("Quaternion Slerp Rotation", "quaternionSlerp", RotationMode.SLERP);
        addRotationMode("Quaternion Cubic Rotation", "quaternionSquad", RotationMode.SQUAD);
        addRotationMode("Quaternion Rotation with Tangents", "quaternion", RotationMode.QUATERNION);
    }

    private void addRotationMode(String label, String name, RotationMode mode) {
        add(
                curves,
                onKeys(label, "rotationInterpolation", "-convert", name)
                        .checkedWhen(() -> subjects().stream()
                                .filter(curve -> curve.valueKind() == ValueKind.ANGLE)
                                .findFirst()
                                .filter(curve -> curve.rotationMode() == mode)
                                .isPresent())
                        .menu(CURVES, 4));
    }

    private void add(List<Action> group, Action action) {
        group.add(editor.actions().add(action));
    }

    private Action onKeys(String label, String command, Object... flags) {
        return Action.of(label, () -> perform(label, command, flags)).enabledWhen(this::hasKeys);
    }

    private void perform(String label, String command, Object... flags) {
        List<Object> objects = shown.selectedKeys().isEmpty() ? shown.subject().words() : List.of();
        if (objects.isEmpty()
                && (command.equals("copyKey") || command.equals("cutKey"))
                && shown.subject().character().isPresent()) {
            // So that the copy knows its layers.
            objects = List.of("-animation", "keys", shown.subject().words());
        }
        editor.session().perform(label, List.of(Invocation.of(command, flags, objects)));
    }

    private boolean hasKeys() {
        return !subjects().isEmpty();
    }

    private boolean all(Predicate<Curve> test) {
        return hasKeys() && subjects().stream().allMatch(test);
    }

    private Collection<Curve> subjects() {
        return shown.selectedKeys().isEmpty()
                ? ShownCurves.curvesOf(shown.owners())
                : shown.selectedKeys().keySet();
    }

    private static Object[] tangentFlags(String in, String out) {
        return new Object[] {"-edit", "-inTangentType", in, "-outTangentType", out};
    }
}
