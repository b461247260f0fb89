package io.adutora.engine.economics;

/** A cost curve: coefficient × size ^ exponent. */
public record PowerLaw(double coefficient, double exponent) {
    public double at(double size) {
        return coefficient * Math.pow(size, exponent);
    }
}
