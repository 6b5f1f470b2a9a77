package org.sinew.io.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.Keys;
import org.sinew.io.asset.Allowance;
import org.sinew.io.asset.AssetReading;
import org.sinew.io.asset.Curves;
import org.sinew.scene.Timeline;

/** One take: the curves of every property that it animates, with its layers merged. */
final class FbxTake {
    static final String TRANSLATION = "Lcl Translation";
    static final String ROTATION = "Lcl Rotation";
    static final String SCALING = "Lcl Scaling";

    private static final Map<String, String> LEGACY_NAMES = Map.of("T", TRANSLATION, "R", ROTATION, "S", SCALING);
    private static final List<String> AXES = List.of("X", "Y", "Z");

    /** A property of an object. */
    record Property(FbxObject owner, String name) {}

    final String name;

    /** Null if the file states none. */
    final Timeline.@Nullable Range range;

    private final Map<Property, List<FbxLayers.Entry>> entries = new HashMap<>();
    private final Map<Property, List<Keys>> merged = new HashMap<>();
    private final FbxCurves curves;
    private final Allowance allowance;

    private FbxTake(String name, double start, double stop, FbxDocument document, AssetReading reading) {
        this.name = name;
        this.range = start < stop ? new Timeline.Range(document.seconds(start), document.seconds(stop)) : null;
        this.curves = new FbxCurves(document, reading);
        this.allowance = reading.allowance();
    }

    static List<FbxTake> all(FbxDocument document, AssetReading reading) {
        List<FbxTake> takes = new ArrayList<>();
        for (FbxObject stack : document.all("AnimationStack")) {
            FbxTake take = new FbxTake(
                    stack.name, stack.number("LocalStart", 0), stack.number("LocalStop", 0), document, reading);
            List<FbxObject> layers = stack.sources("AnimationLayer");
            layers.stream()
                    .filter(layer -> layer.number("Mute", 0) == 0)
                    .distinct()
                    .forEach(layer -> take.readLayer(layer, layer == layers.get(0)));
            takes.add(take);
        }
        for (FbxRecord record :
                document.tree.isLegacy() ? document.tree.root().child("Takes").all("Take") : List.<FbxRecord>of()) {
            FbxRecord time = record.child("LocalTime");
            FbxTake take = new FbxTake(record.text(0), time.number(0, 0), time.number(1, 0), document, reading);
            record.all("Model").forEach(model -> take.readLegacy(model, document.named(model.text(0))));
            takes.add(take);
        }
        return takes;
    }

    /** Three curves, of which a single number uses the first; none if the take leaves the property alone. */
    List<Keys> curves(FbxObject owner, String property) {
        Property key = new Property(owner, property);
        List<FbxLayers.Entry> layers = entries.get(key);
        return layers == null
                ? List.of()
                : merged.computeIfAbsent(key, unused -> FbxLayers.merge(key, layers, allowance));
    }

    /** A property's value at a time, whether it is animated or not. */
    Vector3d valueAt(FbxObject owner, String property, double fallback, double time) {
        List<Keys> found = curves(owner, property);
        return found.isEmpty() ? owner.vector(property, fallback) : Curves.valueAt(found, time);
    }

    /** Where motion made from some curves may bend sharply: at their keys, and at the take's ends if any runs on to them. */
    double[] breaks(List<Keys> inputs) {
        double[] times = Curves.keyTimes(inputs.stream());
        boolean endless = inputs.stream()
                .anyMatch(keys -> keys.before() != Infinity.CONSTANT || keys.after() != Infinity.CONSTANT);
        return endless && range != null
                ? DoubleStream.concat(Arrays.stream(times), DoubleStream.of(range.start(), range.end()))
                        .sorted()
                        .toArray()
                : times;
    }

    private void readLayer(FbxObject layer, boolean base) {
        List<Keys> weight = List.of(constant(layer.number("Weight", FbxMesh.PERCENT)));
        for (FbxObject.Link link : layer.incoming) {
            weight = link.property().equals("Weight") ? curvesOf(link) : weight;
        }
        for (FbxObject group : layer.sources("AnimationCurveNode")) {
            for (FbxObject.Link link : group.outgoing) {
                if (!link.property().isEmpty()
                        && (link.target().is("Model")
                                || link.target().is("Deformer")
                                || link.target().is("Geometry"))) {
                    add(
                            link.target(),
                            link.property(),
                            new FbxLayers.Entry(layer, base, weight.get(0), curvesOf(link)));
                }
            }
        }
    }

    /** The curves of the {@code AnimationCurveNode} that a link leads from. An axis without keys has a value there. */
    private List<Keys> curvesOf(FbxObject.Link link) {
        FbxObject group = link.source();
        List<Keys> found = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double rest = link.target()
                    .component(link.property(), axis, link.property().equals(SCALING) ? 1 : 0);
            found.add(constant(group.number(
                    "d|" + AXES.get(axis), axis == 0 ? group.number("d|" + link.property(), rest) : rest)));
        }
        for (FbxObject.Link curve : group.incoming) {
            Keys keys = curve.source().is("AnimationCurve") ? curves.read(curve.source().record) : Keys.NONE;
            if (!keys.isEmpty()) {
                found.set(Math.max(0, AXES.indexOf(curve.property().replaceFirst("^d\\|", ""))), keys);
            }
        }
        return found;
    }

    private void readLegacy(FbxRecord record, @Nullable FbxObject model) {
        for (FbxRecord channel : record.all("Channel")) {
            if (channel.text(0).equals("Transform")) {
                readLegacy(channel, model);
            } else if (model != null) {
                String property = record.name.equals("Channel")
                        ? LEGACY_NAMES.getOrDefault(channel.text(0), "")
                        : channel.text(0);
                List<Keys> found = new ArrayList<>();
                for (int axis = 0; axis < 3; axis++) {
                    String axisName = AXES.get(axis);
                    FbxRecord part = channel.all("Channel").stream()
                            .filter(each -> each.text(0).equals(axisName))
                            .findFirst()
                            .orElse(channel);
                    Keys keys = part == channel && axis > 0 ? Keys.NONE : curves.readLegacy(part);
                    double rest = model.component(property, axis, property.equals(SCALING) ? 1 : 0);
                    found.add(keys.isEmpty() ? constant(part.child("Default").number(0, rest)) : keys);
                }
                add(model, property, new FbxLayers.Entry(model, true, constant(FbxMesh.PERCENT), found));
            }
        }
    }

    private void add(FbxObject owner, String property, FbxLayers.Entry entry) {
        entries.computeIfAbsent(new Property(owner, property), unused -> new ArrayList<>())
                .add(entry);
    }

    private Keys constant(double value) {
        return Curves.constant(range == null ? 0 : range.start(), value);
    }
}
