package io.adutora.engine.route;

import io.adutora.engine.Progress;
import org.jspecify.annotations.Nullable;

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

    private final double passM;
    private final @Nullable CostToGo costToGo;

    /** The bounds hold for the routes that reach {@code passM}. */
    Outlook(Course course, Tariff tariff, double passM) {
        this(course, tariff, passM, null);
    }

    private Outlook(Course course, Tariff tariff, double passM, @Nullable CostToGo costToGo) {
        this.passM = passM;
        this.costToGo = costToGo;
        this.course = course;
        this.tariff = tariff;
        leastPerM = course.ground().leastCostPerM(tariff);
        gradientMPerM = tariff.needGradientMPerM();
        double startM = course.levels().startM();
        passNeedM = Math.max(course.levels().leastNeedM(), passM - startM);
        int last = course.legs() - 1;
        laterM = new double[last + 1];
        laterNeedM = new double[last + 1];
        laterNeedM[last] = Math.max(
                        course.waypoints().get(last + 1).heightM(),
                        course.levels().endM() + tariff.deliveryPressureM())
                - startM;
        for (int leg = last - 1; leg >= 0; leg--) {
            laterM[leg] = laterM[leg + 1] + course.leastLegM(leg + 1);
            laterNeedM[leg] = Math.max(
                    course.waypoints().get(leg + 1).heightM() - startM,
                    laterNeedM[leg + 1] + gradientMPerM * course.leastLegM(leg + 1));
        }
    }

    /** Where zones change prices, spends a search on better bounds for the routes cheaper than {@code cost}. */
    Outlook sharpened(double cost, Budget budget, Progress progress) {
        if (costToGo != null || !course.ground().hasZonePrices()) {
            return this;
        }
        budget.makeRoom();
        double enough = cost - tariff.needCost(leastNeedM(0));
        return new Outlook(course, tariff, passM, new CostToGo(course, tariff, enough, budget, progress));
    }

    Outlook withPassM(double newPassM) {
        return new Outlook(course, tariff, newPassM, costToGo);
    }

    /** {@code leftM} is the course's least length left from the cell. */
    double summedCostLeft(int leg, int cell, double leftM) {
        double byDistance = leastPerM * (leftM + laterM[leg]);
        return costToGo == null ? byDistance : Math.max(byDistance, costToGo.from(leg, cell));
    }

    long bytes() {
        return costToGo == null ? 0 : costToGo.bytes();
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
        double summedCost =
                Math.max(leastPerM * (course.leastLengthM() + detourM), costToGo == null ? 0 : costToGo.fromStart());
        return summedCost + tariff.needCost(leastNeedM(detourM));
    }

    /** The detour may come after a via point, so it adds only to the friction up to the very end. */
    private double leastNeedM(double detourM) {
        return Math.max(
                unavoidableNeedM(0, 0, course.leastLegM(0)),
                unavoidableNeedM(course.legs() - 1, course.leastLengthM() + detourM, 0));
    }
}
