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
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.RotationMode;
import org.sinew.command.Invocation;
import org.sinew.command.Values;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;

/** The actions on keys and curves. They take the selected keys, or else all keys of the selected objects. */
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
        addTangents();
        addInfinities();
        addCurveTools();
    }

    /** Pastes at the present frame, over what is there. */
    static void paste(Editor editor, List<Node> objects) {
        editor.session().perform("pasteKey", "-time", editor.scene().timeline().frame(), "-option", "merge", objects);
    }

    /** Cutting, copying, pasting and deleting; with a panel, by the usual shortcuts while the pointer is over it. */
    List<Action> editing(@Nullable Actor panel) {
        BooleanSupplier anySelected = () -> !shown.selectedKeys().isEmpty();
        Runnable pasting = () -> paste(editor, pasteTargets());
        List<Action> actions = List.of(
                onKeys("Cut Keys", "cutKey"),
                onKeys("Copy Keys", "copyKey"),
                Action.of("Paste Keys", pasting)
                        .enabledWhen(() -> !pasteTargets().isEmpty()),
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
        List<Node> objects =
                shown.selectedKeys().isEmpty() ? editor.scene().selection().nodes() : List.of();
        editor.session().perform(label, List.of(Invocation.of(command, flags, objects)));
    }

    private List<Node> pasteTargets() {
        List<Node> selected = editor.scene().selection().nodes();
        return selected.isEmpty()
                ? shown.ofSelectionOrClip().stream()
                        .map(ShownCurves.Owner::node)
                        .toList()
                : selected;
    }

    private boolean hasKeys() {
        return !subjects().isEmpty();
    }

    private boolean all(Predicate<Curve> test) {
        return hasKeys() && subjects().stream().allMatch(test);
    }

    private Collection<Curve> subjects() {
        return shown.selectedKeys().isEmpty()
                ? ShownCurves.curvesOf(shown.ofSelection())
                : shown.selectedKeys().keySet();
    }

    private static Object[] tangentFlags(String in, String out) {
        return new Object[] {"-edit", "-inTangentType", in, "-outTangentType", out};
    }
}
