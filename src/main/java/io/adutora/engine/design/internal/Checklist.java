package io.adutora.engine.design.internal;

import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Turns checks into warnings, each naming the mains that fail it. */
public final class Checklist<T> {
    private final List<T> mains;
    private final Function<T, String> idOf;
    private final List<String> warnings = new ArrayList<>();

    public Checklist(List<T> mains, Function<T, String> idOf) {
        this.mains = mains;
        this.idOf = idOf;
    }

    /** Shows each main's figure beside its name. */
    public Checklist<T> figure(
            ToDoubleFunction<T> figure, DoublePredicate isOdd, int decimals, String unit, String opening) {
        return check(
                main -> isOdd.test(figure.applyAsDouble(main)),
                main -> Words.number(figure.applyAsDouble(main), decimals) + " " + unit,
                opening);
    }

    /** {@code detail} may be empty. */
    public Checklist<T> check(Predicate<T> isOdd, Function<T, String> detail, String opening) {
        List<String> odd = mains.stream()
                .filter(isOdd)
                .map(main -> idOf.apply(main) + (detail.apply(main).isEmpty() ? "" : " (" + detail.apply(main) + ")"))
                .toList();
        if (!odd.isEmpty()) {
            warnings.add(opening + Words.list(odd) + ".");
        }
        return this;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
