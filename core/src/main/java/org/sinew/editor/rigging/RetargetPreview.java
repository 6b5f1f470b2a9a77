package org.sinew.editor.rigging;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Array;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSlider;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisWindow;
import java.util.stream.IntStream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.IconButton;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;

/** The motion and the result side by side, playing in step. A drag turns both. */
final class RetargetPreview extends VisTable {
    private static final float PANE_WIDTH = 370;
    private static final float PANE_HEIGHT = 320;
    private static final double TURN_PER_UNIT = 0.012;

    private final Editor editor;
    private final FigurePane source;
    private final FigurePane result;
    private final VisSlider slider = new VisSlider(0, 1, 0.001f, false);
    private final VisLabel counter = new VisLabel("", Palette.TEXT_DIM);
    private double[] times = new double[1];
    private double share;
    private double yaw = Math.toRadians(30);
    private boolean playing = true;

    RetargetPreview(Editor editor, Actor sourceHeading, Actor resultHeading) {
        this.editor = editor;
        source = pane("Motion Preview");
        result = pane("Result Preview");
        slider.setName("Preview Time");
        slider.setProgrammaticChangeEvents(false);
        Clicks.onChange(slider, () -> {
            share = slider.getValue();
            playing = false;
        });
        IconButton play = new IconButton(
                        editor.theme(), MaterialDesignP.PAUSE, "Play or pause", () -> playing = !playing)
                .showing(() -> playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY);
        play.setName("Play Preview");
        counter.setName("Preview Frame");
        counter.setAlignment(Align.right);
        VisTable transport = new VisTable();
        transport.add(play);
        transport.add(slider).growX().pad(0, Theme.GAP, 0, Theme.GAP);
        transport.add(counter).width(80);
        defaults().space(Theme.GAP);
        add(sourceHeading).width(PANE_WIDTH).spaceRight(2 * Theme.GAP);
        add(resultHeading).width(PANE_WIDTH).row();
        add(source).size(PANE_WIDTH, PANE_HEIGHT).spaceRight(2 * Theme.GAP);
        add(result).size(PANE_WIDTH, PANE_HEIGHT).row();
        add(transport).colspan(2).growX();
    }

    void show(RetargetTrial trial) {
        times = trial.times();
        source.show(trial.performance());
        result.show(trial.result());
    }

    @Override
    public void act(float seconds) {
        super.act(seconds);
        double length = times[times.length - 1] - times[0];
        // Under another dialog nothing of it is looked at.
        if (playing && length > 0 && isInTopDialog()) {
            share = (share + Math.min(seconds, 0.25) / length) % 1;
            slider.setValue((float) share);
            editor.redraw();
        }
        counter.setText((frame() + 1) + " / " + times.length);
    }

    private boolean isInTopDialog() {
        Array<Actor> actors = editor.stage().getActors();
        return IntStream.range(0, actors.size)
                .mapToObj(actors::get)
                .filter(VisWindow.class::isInstance)
                .reduce((below, above) -> above)
                .filter(this::isDescendantOf)
                .isPresent();
    }

    private int frame() {
        return (int) Math.round(share * (times.length - 1));
    }

    private FigurePane pane(String name) {
        FigurePane pane = new FigurePane(editor.theme(), name, this::frame, () -> yaw);
        pane.addListener(new InputListener() {
            private float lastX;

            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                lastX = x;
                return true;
            }

            @Override
            public void touchDragged(InputEvent event, float x, float y, int pointer) {
                yaw += TURN_PER_UNIT * (x - lastX);
                lastX = x;
            }
        });
        return pane;
    }
}
