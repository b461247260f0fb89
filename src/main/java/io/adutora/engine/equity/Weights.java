package io.adutora.engine.equity;

/** How much each term counts. They are scaled to sum to 1. */
public record Weights(double parts, double imbalance, double energy) {
    /** What the residents of Colina Verde chose. */
    public static final Weights DEFAULTS = new Weights(0.2, 0.7, 0.1);

    public static final Weights PARTS_ALONE = new Weights(1, 0, 0);

    /** Too little to outweigh a centimetre of tube. */
    private static final double TIE_BREAK = 1e-7;

    public Weights {
        double sum = parts + imbalance + energy;
        if (!(sum > 0) || Math.min(parts, Math.min(imbalance, energy)) < 0) {
            throw new IllegalArgumentException("No weight may be negative, and one must be above 0");
        }
        if (Math.abs(sum - 1) > 1e-12) {
            parts /= sum;
            imbalance /= sum;
            energy /= sum;
        }
    }

    /** With no weight quite 0, so that the best design wastes nothing on a term that does not count. */
    Weights breakingTies() {
        return new Weights(Math.max(parts, TIE_BREAK), Math.max(imbalance, TIE_BREAK), Math.max(energy, TIE_BREAK));
    }

    double score(Terms terms, Terms greatest) {
        return share(parts * terms.partsCost(), greatest.partsCost())
                + share(imbalance * terms.imbalanceM(), greatest.imbalanceM())
                + share(energy * terms.energyLpsM(), greatest.energyLpsM());
    }

    private static double share(double value, double greatest) {
        return greatest > 0 ? value / greatest : 0;
    }
}
