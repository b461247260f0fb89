package io.adutora.engine.equity;

/** One manifold's two marks, and each house's score if it were on that manifold. */
final class Marks {
    private static final double ROUNDING_M = 1e-12;

    final double plainM;
    final double boostedM;
    final double roomM;
    final double[] scores;

    Marks(Scores model, double plainM, double boostedM) {
        this.plainM = Math.max(model.lowestMarkM, plainM);
        this.boostedM = Math.max(this.plainM - model.maxHeadM, Math.min(this.plainM, boostedM));
        roomM = model.roomM(this.plainM);
        scores = new double[model.houses];
        for (int house = 0; house < scores.length; house++) {
            scores[house] = model.least(house, this.plainM, this.plainM, this.boostedM, this.boostedM);
        }
    }

    /** Spares the work of scoring every house when neither mark moves. */
    Marks movedTo(Scores model, double newPlainM, double newBoostedM) {
        return Math.abs(newPlainM - plainM) < ROUNDING_M && newBoostedM == boostedM
                ? this
                : new Marks(model, newPlainM, newBoostedM);
    }
}
