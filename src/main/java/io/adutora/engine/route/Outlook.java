package io.adutora.engine.route;

/** Lower bounds on what is still to come for a path in one pipe. They never fall along a path, as A* requires. */
final class Outlook {
    private final Course course;
    private final Tariff tariff;
    private final double leastPerM;
    private final double gradientMPerM;
    private final double passNeedM;
    /** By leg: the least length of the legs after it. */
    private final double[] laterM;
    /** By leg: the need of the points from its end onwards, before the friction up to its end. */
    private final double[] laterNeedM;

    /** The bounds hold for the routes that reach {@code passM}. */
    Outlook(Course course, Tariff tariff, double passM) {
        this.course = course;
        this.tariff = tariff;
        leastPerM = tariff.summedCost(1, course.ground().leastFactor(), 0);
        gradientMPerM = tariff.needGradientMPerM();
        double startM = course.waypoints().get(0).heightM();
        passNeedM = Math.max(0, passM - startM);
        int last = course.legs() - 1;
        laterM = new double[last + 1];
        laterNeedM = new double[last + 1];
        laterNeedM[last] = course.waypoints().get(last + 1).heightM() + tariff.deliveryPressureM() - startM;
        for (int leg = last - 1; leg >= 0; leg--) {
            laterM[leg] = laterM[leg + 1] + course.leastLegM(leg + 1);
            laterNeedM[leg] = Math.max(
                    course.waypoints().get(leg + 1).heightM() - startM,
                    laterNeedM[leg + 1] + gradientMPerM * course.leastLegM(leg + 1));
        }
    }

    /** @param leftM a lower bound on the length left in this leg */
    double summedCostLeft(int leg, double leftM) {
        return leastPerM * (leftM + laterM[leg]);
    }

    /** The need that a path of this length can no longer avoid. */
    double unavoidableNeedM(int leg, double lengthM, double leftM) {
        return Math.max(passNeedM, laterNeedM[leg] + gradientMPerM * (lengthM + leftM));
    }

    Tariff tariff() {
        return tariff;
    }

    double passNeedM() {
        return passNeedM;
    }

    /** No route costs less that is {@code detourM} longer than the least length. */
    double leastCost(double detourM) {
        double lengthM = course.leastLengthM() + detourM;
        double needM =
                Math.max(unavoidableNeedM(0, 0, course.leastLegM(0)), unavoidableNeedM(course.legs() - 1, lengthM, 0));
        return leastPerM * lengthM + tariff.needCost(needM);
    }
}
