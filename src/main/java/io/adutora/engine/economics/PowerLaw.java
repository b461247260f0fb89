package io.adutora.engine.economics;

/** A cost curve: coefficient × size ^ exponent. */
public record PowerLaw(double coefficient, double exponent) {
    public double at(double size) {
        return coefficient * Math.pow(size, exponent);
    }

    /** Where a line from the curve at one size, that is nowhere above it up to another, ends: on its chord or its tangent. */
    public double floorAt(double fromSize, double toSize) {
        return exponent <= 1
                ? at(toSize)
                : at(fromSize) + exponent * coefficient * Math.pow(fromSize, exponent - 1) * (toSize - fromSize);
    }
}
