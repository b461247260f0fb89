package io.adutora.engine.demand;

/** A population by year. Rates are a year, and t₀ is the base year. */
public sealed interface GrowthCurve {
    double at(double year);

    /** P₀·e^(k(t − t₀)). */
    record Geometric(int baseYear, double basePopulation, double rate) implements GrowthCurve {
        @Override
        public double at(double year) {
            return basePopulation * Math.exp(rate * (year - baseYear));
        }
    }

    /** Pₛ / (1 + c·e^(k(t − t₀))), which levels off at the saturation Pₛ. */
    record Logistic(int baseYear, double saturation, double c, double rate) implements GrowthCurve {
        @Override
        public double at(double year) {
            return saturation / (1 + c * Math.exp(rate * (year - baseYear)));
        }
    }
}
