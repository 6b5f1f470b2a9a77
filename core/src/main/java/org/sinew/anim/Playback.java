package org.sinew.anim;

import com.badlogic.ashley.core.EntitySystem;
import java.util.function.Supplier;
import org.sinew.anim.curve.Keys;
import org.sinew.base.Listeners;
import org.sinew.base.SinewException;
import org.sinew.base.Subscription;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** Plays the open scene's range, frame by frame. It needs no window: whoever runs the engine passes the time. */
public final class Playback extends EntitySystem {
    /** What happens at the end of the range. */
    public enum Loop {
        ONCE,
        CONTINUOUS,
        OSCILLATE
    }

    /** The achieved rate is measured over this many seconds. */
    private static final double RATE_PERIOD = 0.5;

    private final Supplier<Scene> scene;
    private final Listeners<Runnable> listeners = new Listeners<>();
    private Loop loop = Loop.CONTINUOUS;
    private double speed = 1;
    private double speedLimit;
    private double step = 1;
    private boolean playing;
    private boolean forward = true;

    /** The steps that the passing of time has earned and that were not taken yet. */
    private double due;

    private double measuredSeconds;
    private int measuredFrames;
    private double achievedRate;

    public Playback(Supplier<Scene> scene) {
        this.scene = scene;
    }

    public boolean isPlaying() {
        return playing;
    }

    public boolean isForward() {
        return forward;
    }

    /** Starts from the present time, or from the other end if nothing is left to play. */
    public void play(boolean forwards) {
        Timeline timeline = scene.get().timeline();
        Timeline.Range range = timeline.playbackRange();
        double left = forwards ? range.end() - timeline.seconds() : timeline.seconds() - range.start();
        if (left < Keys.SAME_TIME || left > range.end() - range.start()) {
            timeline.setSeconds(forwards ? range.start() : range.end());
        }
        forward = forwards;
        playing = true;
        due = 0;
        measuredSeconds = 0;
        measuredFrames = 0;
        achievedRate = 0;
        listeners.tell(Runnable::run);
    }

    public void stop() {
        if (playing) {
            playing = false;
            listeners.tell(Runnable::run);
        }
    }

    /** Calls back when playing starts or stops. */
    public Subscription listen(Runnable listener) {
        return listeners.add(listener);
    }

    public Loop loop() {
        return loop;
    }

    public void setLoop(Loop loop) {
        this.loop = loop;
    }

    /** A multiple of real time, skipping frames to keep up; or zero, to show every frame. */
    public double speed() {
        return speed;
    }

    public void setSpeed(double speed) {
        this.speed = requireNotNegative(speed);
    }

    /** While every frame is shown, the multiple of real time that is not exceeded; zero for none. */
    public double speedLimit() {
        return speedLimit;
    }

    public void setSpeedLimit(double speedLimit) {
        this.speedLimit = requireNotNegative(speedLimit);
    }

    /** The frames from one shown time to the next. */
    public double step() {
        return step;
    }

    public void setStep(double frames) {
        if (!(frames >= 1e-3 && frames < 1e9)) {
            throw SinewException.invalid("Playback cannot step by " + frames + " frames.");
        }
        step = frames;
    }

    /** The frames that were lately shown in a second; zero until that is known. */
    public double achievedRate() {
        return achievedRate;
    }

    @Override
    public void update(float seconds) {
        if (!playing) {
            return;
        }
        double pace = speed > 0 ? speed : speedLimit;
        due += pace > 0 ? scene.get().timeline().toFrames(seconds) * pace / step : 1;
        double steps = Math.floor(due + 1e-4);
        due -= steps;
        if (steps > 0) {
            advance(speed > 0 ? steps : 1);
            measuredFrames++;
        }
        measuredSeconds += seconds;
        if (measuredSeconds >= RATE_PERIOD && steps > 0) {
            achievedRate = measuredFrames / measuredSeconds;
            measuredSeconds = 0;
            measuredFrames = 0;
        }
    }

    /** The stops are the range's start, each step after it, and its end. */
    private void advance(double steps) {
        Timeline timeline = scene.get().timeline();
        double start = timeline.toFrames(timeline.playbackRange().start());
        double end = timeline.toFrames(timeline.playbackRange().end());
        double last = Math.ceil((end - start) / step - 1e-3);
        double here = timeline.frame() >= end ? last : Math.max(0, Math.rint((timeline.frame() - start) / step));
        double next = here + (forward ? steps : -steps);
        boolean finished = loop == Loop.ONCE && (forward ? next >= last : next <= 0);
        if (loop == Loop.CONTINUOUS) {
            next -= (last + 1) * Math.floor(next / (last + 1));
        } else if (loop == Loop.OSCILLATE && last > 0) {
            double bounces = Math.floor(next / last);
            next -= bounces * last;
            if (bounces % 2 != 0) {
                next = last - next;
                forward = !forward;
            }
        }
        timeline.setFrame(Math.max(start, Math.min(end, start + next * step)));
        if (finished) {
            stop();
        }
    }

    private static double requireNotNegative(double value) {
        if (!(value >= 0 && value < 1e9)) {
            throw SinewException.invalid("A playback speed cannot be " + value + ".");
        }
        return value;
    }
}
