package org.sinew.command.transform;

import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;

/** {@code xform}. Whatever order the flags come in, they act in the order of the matrix formula. */
final class XformCommand implements Command {
    static final Flag EULER = Flag.of("euler", "eu");
    static final Flag WORLD_DISTANCE = Flag.of("worldSpaceDistance", "wd");
    static final Flag SCALE_PIVOT = Flag.numbers("scalePivot", "sp", 3);
    static final Flag SCALE = Flag.numbers("scale", "s", 3);
    static final Flag SHEAR = Flag.numbers("shear", "sh", 3);
    static final Flag SCALE_TRANSLATION = Flag.numbers("scaleTranslation", "st", 3);
    static final Flag ROTATE_PIVOT = Flag.numbers("rotatePivot", "rp", 3);
    static final Flag ROTATE_ORDER = Flag.of("rotateOrder", "roo", Flag.Type.STRING);
    static final Flag ROTATE_AXIS = Flag.numbers("rotateAxis", "ra", 3);
    static final Flag ROTATION = Flag.numbers("rotation", "ro", 3);
    static final Flag ROTATE_TRANSLATION = Flag.numbers("rotateTranslation", "rt", 3);
    static final Flag TRANSLATION = Flag.numbers("translation", "t", 3);
    static final Flag MATRIX = Flag.numbers("matrix", "m", 16);
    static final Flag PIVOTS = Flag.numbers("pivots", "piv", 3);
    static final Flag CENTER_PIVOTS = Flag.of("centerPivots", "cp");
    static final Flag ZERO_PIVOTS = Flag.of("zeroTransformPivots", "ztp");
    static final Flag PRESERVE = Flag.of("preserve", "p", Flag.Type.BOOLEAN);
    static final Flag BOUNDS = Flag.of("boundingBox", "bb");
    static final Flag BOUNDS_WITH_HIDDEN = Flag.of("boundingBoxInvisible", "bbi");

    private static final Syntax SYNTAX = Syntax.of(
            "xform",
            "Sets or queries any part of a transformation, the positions of points, or a bounding box.",
            Syntax.QUERY,
            Amount.ABSOLUTE,
            Amount.RELATIVE,
            EULER,
            Space.WORLD_FLAG,
            Space.OBJECT_FLAG,
            WORLD_DISTANCE,
            PRESERVE,
            SCALE_PIVOT,
            SCALE,
            SHEAR,
            SCALE_TRANSLATION,
            ROTATE_PIVOT,
            ROTATE_ORDER,
            ROTATE_AXIS,
            ROTATION,
            ROTATE_TRANSLATION,
            TRANSLATION,
            MATRIX,
            PIVOTS,
            CENTER_PIVOTS,
            ZERO_PIVOTS,
            BOUNDS,
            BOUNDS_WITH_HIDDEN);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        TransformSubjects subjects = TransformSubjects.of(scene, arguments.names());
        if (arguments.isQuery()) {
            return new XformQuery(arguments, scene.units()).answer(subjects);
        } else if (arguments.has(BOUNDS) || arguments.has(BOUNDS_WITH_HIDDEN)) {
            throw SinewException.invalid("A bounding box can only be queried.");
        }
        new XformEdit(arguments, scene.units()).apply(subjects);
        return null;
    }
}
