package io.adutora.engine.equity;

/**
 * Divides the houses of two manifolds so that one has a given draw, at a low score. This is a knapsack: it is filled
 * greedily, and then every choice is tried among the houses nearest to where the filling stopped.
 */
final class Division {
    private static final int HOUSES_TRIED = 7;
    /** More than any house scores, and less than leaving one unserved. */
    private static final double PER_DRAW_MISSED_M = 100;

    private Division() {}

    static void redivide(Scores model, Marks[] marks, int one, int other, double wantedDrawM, int[] manifoldOf) {
        double[] own = marks[one].scores;
        double[] others = marks[other].scores;
        Ranking ranking = new Ranking(model.houses);
        for (int house = 0; house < manifoldOf.length; house++) {
            if (manifoldOf[house] != one && manifoldOf[house] != other) {
                continue;
            }
            if (model.drawM[house] > 0) {
                ranking.addSigned(house, (own[house] - others[house]) / model.drawM[house]);
                manifoldOf[house] = other;
            } else {
                manifoldOf[house] = own[house] < others[house] ? one : other;
            }
        }
        int[] houses = ranking.leastFirst();
        int filled = 0;
        double lackM = wantedDrawM;
        while (filled < houses.length && model.drawM[houses[filled]] / 2 < lackM) {
            lackM -= model.drawM[houses[filled]];
            manifoldOf[houses[filled++]] = one;
        }
        int count = Math.min(HOUSES_TRIED, houses.length);
        int first = Math.max(0, Math.min(houses.length - count, filled - count / 2));
        // Each choice is a set of bits, for the houses that change sides.
        double[] lacksM = new double[1 << count];
        double[] rises = new double[1 << count];
        lacksM[0] = lackM;
        int best = 0;
        double least = PER_DRAW_MISSED_M * Math.abs(lackM);
        for (int bit = 0; bit < count; bit++) {
            int house = houses[first + bit];
            int sign = manifoldOf[house] == one ? -1 : 1;
            for (int without = 0; without < 1 << bit; without++) {
                int choice = without | 1 << bit;
                lacksM[choice] = lacksM[without] - sign * model.drawM[house];
                rises[choice] = rises[without] + sign * (own[house] - others[house]);
                double score = rises[choice] + PER_DRAW_MISSED_M * Math.abs(lacksM[choice]);
                if (score < least) {
                    best = choice;
                    least = score;
                }
            }
        }
        for (int bit = 0; bit < count; bit++) {
            if ((best >> bit & 1) == 1) {
                int house = houses[first + bit];
                manifoldOf[house] = manifoldOf[house] == one ? other : one;
            }
        }
    }
}
