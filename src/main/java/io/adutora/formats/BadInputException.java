package io.adutora.formats;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault that was found in it. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public BadInputException(List<Fault> faults) {
        super(summary(faults));
        this.faults = List.copyOf(faults);
    }

    public BadInputException(String message) {
        this(List.of(Fault.of(message)));
    }

    public BadInputException(String field, String message) {
        this(List.of(Fault.in(field, message)));
    }

    public static void throwIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    private static String summary(List<Fault> faults) {
        int shown = Math.min(faults.size(), 5);
        String first = faults.stream().limit(shown).map(Fault::toString).collect(Collectors.joining(" "));
        return faults.size() > shown ? first + " There are " + (faults.size() - shown) + " more faults." : first;
    }
}
