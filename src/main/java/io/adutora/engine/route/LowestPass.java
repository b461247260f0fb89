package io.adutora.engine.route;

import io.adutora.engine.Progress;
import io.adutora.engine.terrain.GridPoint;

/**
 * The least height that every path between two points must reach, if it keeps within a given detour.
 *
 * <p>Water rises at both points until the two lakes meet. Each lake spreads towards the other point first, and the level
 * rises as soon as either is full, so the work is about that of the smaller basin.
 */
final class LowestPass {
    private static final int CELLS_BETWEEN_CHECKS = 1 << 14;

    private final Course course;
    private final int leg;
    private final double detourM;
    private final Ground ground;
    private final Steps steps;

    private double levelM = Double.NEGATIVE_INFINITY;

    private LowestPass(Course course, int leg, double detourM) {
        this.course = course;
        this.leg = leg;
        this.detourM = detourM;
        this.ground = course.ground();
        this.steps = new Steps(ground);
    }

    /** Infinite if there is no way. If the budget runs out, a height that is merely no higher than the pass. */
    static double heightM(Course course, int leg, double detourM, Budget budget, Progress progress) {
        budget.makeRoom();
        return new LowestPass(course, leg, detourM)
                .flood(course.waypoints().get(leg), course.waypoints().get(leg + 1), budget, progress);
    }

    private double flood(Waypoint from, Waypoint to, Budget budget, Progress progress) {
        Lake[] lakes = {new Lake(from, to.point()), new Lake(to, from.point())};
        for (int turn = 0; ; turn++) {
            Lake lake = lakes[turn & 1];
            if (lake.under.isEmpty()) {
                if (lake.shore.isEmpty()) {
                    return Double.POSITIVE_INFINITY;
                }
                levelM = lake.shore.leastKey();
                lakes[0].rise();
                lakes[1].rise();
            }
            if (lake.spreadAndMeet(lakes[(turn + 1) & 1])) {
                return levelM;
            }
            if (turn % CELLS_BETWEEN_CHECKS == CELLS_BETWEEN_CHECKS - 1) {
                progress.report(0, "Finding the lowest pass");
                if (!budget.allows(lakes[0].bytes() + lakes[1].bytes())) {
                    return levelM;
                }
            }
        }
    }

    private final class Lake {
        private final CellSet reached = new CellSet(ground.grid());
        private final GridPoint goal;
        /** Cells under water whose neighbours are not yet looked at, nearest to the goal first. */
        private final MinHeap under = new MinHeap();
        /** Dry cells at the water's edge, lowest first. */
        private final MinHeap shore = new MinHeap();

        Lake(Waypoint spring, GridPoint goal) {
            this.goal = goal;
            for (Waypoint.Anchor anchor : spring.anchors()) {
                int cell = anchor.cell();
                reach(cell, ground.terrain().heightM(Cells.column(cell), Cells.row(cell)));
            }
        }

        long bytes() {
            // Growing holds the old arrays and the new ones at once.
            return reached.bytes() + 3 * (under.bytes() + shore.bytes());
        }

        void rise() {
            while (!shore.isEmpty() && shore.leastKey() <= levelM) {
                submerge(shore.removeLeast());
            }
        }

        boolean spreadAndMeet(Lake other) {
            int cell = under.removeLeast();
            if (other.reached.contains(cell)) {
                return true;
            }
            steps.standOn(cell);
            for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
                int next = Cells.neighbour(cell, direction);
                if (steps.leadsToOpenCell(direction)
                        && !reached.contains(next)
                        && course.leastDetourM(leg, next) <= detourM
                        && steps.take(direction)) {
                    reach(next, steps.heightM(direction));
                }
            }
            return false;
        }

        private void reach(int cell, float heightM) {
            reached.add(cell);
            if (heightM <= levelM) {
                submerge(cell);
            } else {
                shore.add(heightM, cell);
            }
        }

        private void submerge(int cell) {
            double dx = Cells.column(cell) - goal.x();
            double dy = Cells.row(cell) - goal.y();
            under.add(dx * dx + dy * dy, cell);
        }
    }
}
