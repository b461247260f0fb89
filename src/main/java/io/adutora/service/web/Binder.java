package io.adutora.service.web;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Checks JSON against a record, and binds it. The rules are the record's {@link Schema} annotations, so the published
 * schema and the checks cannot differ. Unlike Jackson alone, it reports every fault, and suggests names.
 */
public final class Binder {
    private static final JsonMapper JSON = new JsonMapper();

    private final List<Fault> faults = new ArrayList<>();

    private Binder() {}

    /** Components may be records, lists, strings, booleans, and boxed ints and doubles. A null counts as absent. */
    public static <T extends Record> T bind(JsonNode json, Class<T> type) {
        Binder binder = new Binder();
        binder.checkRecord(json, type, "");
        BadInputException.throwIfAny(binder.faults);
        return JSON.treeToValue(json, type);
    }

    private void checkRecord(JsonNode json, Class<?> type, String path) {
        List<String> names = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        if (!json.isObject()) {
            faults.add(new Fault(
                    path.isEmpty() ? null : path,
                    null,
                    "Give a JSON object, with members from: " + String.join(", ", names) + "."));
            return;
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        for (String name : json.propertyNames()) {
            if (!names.contains(name)) {
                fault(prefix + name, "There is no such input. " + Names.suggest(name, names));
            }
        }
        for (RecordComponent component : type.getRecordComponents()) {
            Schema rules = component.getAccessor().getAnnotation(Schema.class);
            String field = prefix + component.getName();
            if (json.hasNonNull(component.getName())) {
                check(json.get(component.getName()), component.getGenericType(), rules, field);
            } else if (rules != null && rules.requiredMode() == Schema.RequiredMode.REQUIRED) {
                fault(field, ("This input is required. " + rules.description()).strip());
            }
        }
    }

    private void check(JsonNode value, Type type, @Nullable Schema rules, String field) {
        if (type instanceof ParameterizedType list) {
            if (!value.isArray()) {
                wrongType(field, value, "a list in square brackets");
                return;
            }
            for (int i = 0; i < value.size(); i++) {
                check(value.get(i), list.getActualTypeArguments()[0], null, field + "[" + i + "]");
            }
        } else if (type == String.class) {
            checkText(value, rules, field);
        } else if (type == Boolean.class) {
            if (!value.isBoolean()) {
                wrongType(field, value, "true or false");
            }
        } else if (type == Double.class || type == Integer.class) {
            checkNumber(value, type == Integer.class, rules, field);
        } else {
            checkRecord(value, (Class<?>) type, field);
        }
    }

    private void checkText(JsonNode value, @Nullable Schema rules, String field) {
        if (!value.isString() || value.asString().indexOf('\0') >= 0) {
            wrongType(field, value, "text in quotation marks");
            return;
        }
        if (rules == null) {
            return;
        }
        String text = value.asString();
        List<String> allowed = List.of(rules.allowableValues());
        if (!allowed.isEmpty() && !allowed.contains(text)) {
            fault(field, "'" + text + "' is not one of its values. " + Names.suggest(text, allowed));
        } else if (text.length() > rules.maxLength()) {
            fault(field, "Use at most " + rules.maxLength() + " characters.");
        } else if (!rules.pattern().isEmpty() && !text.matches(rules.pattern())) {
            fault(field, "'" + text + "' does not fit. " + rules.description());
        }
    }

    private void checkNumber(JsonNode value, boolean whole, @Nullable Schema rules, String field) {
        double number = value.isNumber() ? value.asDouble(Double.NaN) : Double.NaN;
        if (!Double.isFinite(number) || (whole && number != (int) number)) {
            wrongType(field, value, whole ? "a whole number" : "a number");
            return;
        }
        if (rules == null) {
            return;
        }
        double least = rules.minimum().isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(rules.minimum());
        if (number < least || (number == least && rules.exclusiveMinimum())) {
            fault(
                    field,
                    value + " is too small: it must be " + (rules.exclusiveMinimum() ? "above " : "at least ")
                            + rules.minimum() + ". " + rules.description());
        } else if (!rules.maximum().isEmpty() && number > Double.parseDouble(rules.maximum())) {
            fault(field, value + " is too large: it must be at most " + rules.maximum() + ". " + rules.description());
        }
    }

    private void wrongType(String field, JsonNode value, String wanted) {
        String shown = value.toString();
        fault(field, "Give " + wanted + ", not " + (shown.length() > 60 ? shown.substring(0, 60) + "…" : shown) + ".");
    }

    private void fault(String field, String message) {
        faults.add(Fault.in(field, message));
    }
}
