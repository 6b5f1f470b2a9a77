package org.sinew.editor.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sinew.anim.Playback;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.command.Values;
import org.sinew.command.anim.AnimationSettings;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.NumberField;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Timeline;

/** The actions that move through time, and those that say how it is played. */
final class Transport {
    private static final String TIME_MENU = "Animate/Go To";
    private static final String PLAYBACK_MENU = "Animate/Playback";
    private static final List<Double> RATES =
            List.of(12.0, 15.0, 24_000.0 / 1001, 24.0, 25.0, 30_000.0 / 1001, 30.0, 48.0, 50.0, 60.0, 120.0);

    private final Editor editor;
    private final ShownCurves shown;
    private final Playback playback;
    private final List<Action> buttons = new ArrayList<>();
    private final List<Action> settings = new ArrayList<>();

    Transport(Editor editor, ShownCurves shown) {
        this.editor = editor;
        this.shown = shown;
        playback = AnimationSettings.of(editor.session()).playback();
        addButtons();
        addSettings();
    }

    /** From the first frame to the last, as they stand on the time bar. */
    List<Action> buttons() {
        return List.copyOf(buttons);
    }

    List<Action> settings() {
        return List.copyOf(settings);
    }

    /** While playing, the rate that is achieved; else the speed that is asked for. */
    String speedText() {
        if (playback.isPlaying() && playback.achievedRate() > 0) {
            return String.format(Locale.ROOT, "At %.1f fps", playback.achievedRate());
        }
        return speedName(playback.speed());
    }

    List<Action> rates() {
        Stream<Action> usual = RATES.stream().map(rate -> Action.of(rateName(rate), () -> setRate(rate))
                .checkedWhen(() -> editor.scene().units().frameRate().perSecond() == rate));
        Action other = Action.of("Other…", () -> editor.dialogs()
                .prompt("Frames a Second", "", text -> setRate(Values.number(text.strip()))));
        return Stream.concat(usual, Stream.of(other.group(1))).toList();
    }

    static String rateName(double perSecond) {
        return NumberField.format(perSecond, 3) + " fps";
    }

    private void addButtons() {
        goTo(
                "Start",
                MaterialDesignP.PAGE_FIRST,
                "Alt+Shift+V",
                () -> inFrames(timeline().playbackRange().start()));
        goTo(
                "Previous Key",
                MaterialDesignS.SKIP_PREVIOUS,
                ",",
                () -> inFrames(keyTimes().previous(now()).orElse(now())));
        goTo("Previous Frame", MaterialDesignC.CHEVRON_LEFT, "Alt+,", () -> stepped(-1));
        add(Action.of("Play Backwards", () -> toggle(false))
                .icon(MaterialDesignM.MENU_LEFT)
                .checkedWhen(() -> playback.isPlaying() && !playback.isForward())
                .menu("Animate", 0));
        add(Action.of("Play", () -> toggle(true))
                .icon(MaterialDesignP.PLAY)
                .shortcut("Alt+V")
                .checkedWhen(() -> playback.isPlaying() && playback.isForward())
                .menu("Animate", 0));
        goTo("Next Frame", MaterialDesignC.CHEVRON_RIGHT, "Alt+.", () -> stepped(1));
        goTo(
                "Next Key",
                MaterialDesignS.SKIP_NEXT,
                ".",
                () -> inFrames(keyTimes().next(now()).orElse(now())));
        goTo(
                "End",
                MaterialDesignP.PAGE_LAST,
                "Alt+Shift+.",
                () -> inFrames(timeline().playbackRange().end()));
    }

    private void addSettings() {
        for (double speed : new double[] {0.25, 0.5, 1, 2, 0}) {
            addSetting(speedName(speed), 0, () -> playback.speed() == speed, "-playbackSpeed", speed);
        }
        addSetting("Loop", 1, () -> playback.loop() == Playback.Loop.CONTINUOUS, "-loop", "continuous");
        addSetting("Once", 1, () -> playback.loop() == Playback.Loop.ONCE, "-loop", "once");
        addSetting("Ping-pong", 1, () -> playback.loop() == Playback.Loop.OSCILLATE, "-loop", "oscillate");
        editor.actions().addChanging(() -> rates().stream()
                .map(rate -> rate.menu("Animate/Frame Rate", 0))
                .toList());
    }

    private void addSetting(String label, int group, BooleanSupplier chosen, Object... flags) {
        Action action = Action.of(label, () -> editor.session().perform("playbackOptions", flags));
        settings.add(editor.actions().add(action.checkedWhen(chosen).menu(PLAYBACK_MENU, group)));
    }

    private void goTo(String label, Ikon icon, String shortcut, DoubleSupplier frame) {
        Runnable work = () -> {
            playback.stop();
            editor.session().perform("currentTime", frame.getAsDouble());
        };
        add(Action.of(label, work).icon(icon).shortcut(shortcut).menu(TIME_MENU, 0));
    }

    private void add(Action action) {
        buttons.add(editor.actions().add(action));
    }

    private void toggle(boolean forward) {
        if (playback.isPlaying() && (forward || !playback.isForward())) {
            playback.stop();
        } else {
            playback.play(forward);
        }
    }

    private void setRate(double perSecond) {
        editor.session().perform("currentUnit", "-time", FrameRate.of(perSecond).name());
    }

    /** The neighbouring whole frame; beyond an end of the range comes the other end. */
    private double stepped(int direction) {
        double first = inFrames(timeline().playbackRange().start());
        double last = inFrames(timeline().playbackRange().end());
        double frame = timeline().frame();
        if (direction > 0) {
            return frame >= last - 1e-4 ? first : Math.min(last, Math.floor(frame + 1e-4) + 1);
        }
        return frame <= first + 1e-4 ? last : Math.max(first, Math.ceil(frame - 1e-4) - 1);
    }

    private KeyTimes keyTimes() {
        return shown.timesOf(ShownCurves.curvesOf(shown.owners()))
                .within(timeline().playbackRange());
    }

    private static String speedName(double speed) {
        return speed == 0 ? "Every Frame" : speed == 1 ? "Real Time" : NumberField.format(speed, 2) + "× Speed";
    }

    private double now() {
        return timeline().seconds();
    }

    private double inFrames(double seconds) {
        return timeline().toFrames(seconds);
    }

    private Timeline timeline() {
        return editor.scene().timeline();
    }
}
