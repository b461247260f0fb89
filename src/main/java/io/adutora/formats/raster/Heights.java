package io.adutora.formats.raster;

import io.adutora.engine.Words;
import io.adutora.formats.crs.Crs;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns stored values into metres and voids, and keeps count of the voids that no one declared. */
final class Heights {
    /** No ground or sea floor on Earth lies outside these. */
    private static final double LOWEST_M = -11_000;

    private static final double HIGHEST_M = 9_000;
    private static final int MOST_VALUES_NAMED = 4;

    private final DemOptions options;
    private final Set<Float> undeclaredValues = new LinkedHashSet<>();
    private long undeclaredCells;
    private boolean maybeOtherUnit;

    Heights(DemOptions options) {
        this.options = options;
    }

    /** Null if neither the user nor the file says. */
    @Nullable
    Double statedMetresPerUnit(Raster.Header header) {
        VerticalUnit given = options.verticalUnit();
        if (given != null) {
            return given.metres;
        }
        Crs crs = options.crs() != null ? options.crs() : header.crs();
        return header.metresPerUnit() != null || crs == null ? header.metresPerUnit() : crs.metresPerHeightUnit();
    }

    /** The height that a stored 0 becomes. */
    float ofZeroM(Raster.Header header) {
        return (float) (header.scaling().apply(0) * metresPerUnit(header));
    }

    void convert(float[] values, Raster.Header header) {
        double metresPerUnit = metresPerUnit(header);
        Double declared = header.nodata();
        Double given = options.nodata();
        boolean nanDeclared = (declared != null && declared.isNaN()) || (given != null && given.isNaN());
        float declaredValue = header.voidValue();
        float givenValue = given == null ? Float.NaN : given.floatValue();
        for (int column = 0; column < header.columns(); column++) {
            float value = values[column];
            double heightM = header.scaling().apply(value) * metresPerUnit;
            if (value == declaredValue || value == givenValue || (nanDeclared && Float.isNaN(value))) {
                values[column] = Float.NaN;
            } else if (heightM >= LOWEST_M && heightM <= HIGHEST_M && !isCustomaryVoid(value)) {
                values[column] = (float) heightM;
            } else {
                noteUndeclared(value, heightM);
                values[column] = Float.NaN;
            }
        }
    }

    Optional<String> warning() {
        if (undeclaredCells == 0) {
            return Optional.empty();
        }
        String values = undeclaredValues.stream()
                .map(value -> Math.abs(value) < 1e7 ? Words.number(value, 3) : value.toString())
                .collect(Collectors.joining(", "));
        return Optional.of(
                undeclaredCells + " cells were taken as voids, though the file does not declare them as nodata: they"
                        + " hold values such as " + values + "."
                        + (maybeOtherUnit ? " If the heights are not in metres, upload again with verticalUnit." : ""));
    }

    private double metresPerUnit(Raster.Header header) {
        return Objects.requireNonNullElse(statedMetresPerUnit(header), 1.0);
    }

    private static boolean isCustomaryVoid(float value) {
        return value == -9999 || value == -32768 || value == -32767;
    }

    private void noteUndeclared(float value, double heightM) {
        undeclaredCells++;
        maybeOtherUnit |= heightM > HIGHEST_M && heightM < HIGHEST_M * 1000;
        if (undeclaredValues.size() < MOST_VALUES_NAMED) {
            undeclaredValues.add(value);
        }
    }
}
