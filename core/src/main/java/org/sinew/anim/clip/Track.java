package org.sinew.anim.clip;

import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.curve.Curve;
import org.sinew.graph.Plug;

/**
 * A curve of a clip, and the channel that it moves.
 *
 * @param layer null for the base
 */
public record Track(Plug channel, Curve curve, @Nullable Layer layer) {}
