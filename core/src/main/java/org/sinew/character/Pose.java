package org.sinew.character;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.base.SinewException;

/**
 * Values for the channels of some objects, under a name. It refers to objects by name, so it can move between scenes.
 *
 * @param values by object, then by attribute; in centimetres and radians
 */
public record Pose(String name, String group, Map<String, Map<String, Double>> values) {

    public Pose {
        if (name.isBlank() || (name + group).chars().anyMatch(Character::isISOControl)) {
            throw SinewException.invalid("A pose needs a name, on one line.");
        }
    }

    /** The values as text: a line of object, attribute and number for each, with tabs between. */
    public String rows() {
        StringBuilder text = new StringBuilder();
        values.forEach((object, channels) -> channels.forEach((attribute, value) -> text.append(object)
                .append('\t')
                .append(attribute)
                .append('\t')
                .append(value)
                .append('\n')));
        return text.toString();
    }

    public static Map<String, Map<String, Double>> parseRows(List<String> rows) {
        Map<String, Map<String, Double>> values = new LinkedHashMap<>();
        for (String row : rows) {
            if (!row.isBlank()) {
                String[] fields = row.split("\t", -1);
                double value = fields.length == 3 ? number(fields[2]) : Double.NaN;
                if (!Double.isFinite(value)) {
                    throw SinewException.invalid("\"" + row + "\" is not an object, an attribute and a number.");
                }
                values.computeIfAbsent(fields[0], unused -> new LinkedHashMap<>())
                        .put(fields[1], value);
            }
        }
        return values;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
