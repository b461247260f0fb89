package io.adutora.engine.buildable.internal.bound;

/** The least of many segments and polylines. It is quickest when they come from the lowest level to the highest. */
final class LowerEnvelope {
    private final PolylineBuilder least = new PolylineBuilder();

    /** Segments that follow one another, and are not yet merged. */
    private final PolylineBuilder chain = new PolylineBuilder();

    private final PolylineBuilder tail = new PolylineBuilder();

    void add(double fromM, double fromCost, double toM, double toCost) {
        if (toM <= fromM) {
            return;
        }
        if (chain.size > 0 && Math.abs(chain.lastLevelM() - fromM) > Polyline.SAME_LEVEL_M) {
            mergeChain();
        }
        if (chain.size == 0 || chain.costs[chain.size - 1] != fromCost) {
            chain.append(chain.size > 0 ? chain.lastLevelM() : fromM, fromCost);
        }
        chain.append(toM, toCost);
    }

    LowerEnvelope add(Polyline line) {
        mergeChain();
        merge(line.levelsM, line.costs, line.size());
        return this;
    }

    /** As {@link #add(Polyline)}. It is quicker where the polyline lies above the first part of what came before. */
    LowerEnvelope addWhereLower(Polyline line) {
        mergeChain();
        if (least.size == 0 || line.size() == 0 || line.levelsM[0] < least.levelsM[0] - Polyline.SAME_LEVEL_M) {
            return add(line);
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (double cost : line.costs) {
            lowest = Math.min(lowest, cost);
        }
        int first = 0;
        while (first < least.size && least.costs[first] <= lowest) {
            first++;
        }
        return add(line.between(least.levelsM[Math.max(0, first - 1)], Double.POSITIVE_INFINITY));
    }

    /** Leaves it empty, for use again. */
    Polyline build() {
        mergeChain();
        return least.build();
    }

    Polyline buildBetween(double lowM, double highM) {
        mergeChain();
        Polyline built = Polyline.between(least.levelsM, least.costs, least.size, lowM, highM);
        least.size = 0;
        return built;
    }

    private void mergeChain() {
        merge(chain.levelsM, chain.costs, chain.size);
        chain.size = 0;
    }

    private void merge(double[] levelsM, double[] costs, int size) {
        if (size < 2) {
            return;
        }
        if (least.size == 0) {
            least.pushAll(levelsM, costs, 0, size);
            return;
        }
        cutTail(levelsM[0]);
        int own = 0;
        int its = 0;
        double fromM = tail.size == 0 ? levelsM[0] : Math.min(tail.levelsM[0], levelsM[0]);
        while (true) {
            while (own < tail.size && tail.levelsM[own] <= fromM) {
                own++;
            }
            while (its < size && levelsM[its] <= fromM) {
                its++;
            }
            if (own == tail.size && its == size) {
                return;
            }
            double toM = Math.min(
                    own < tail.size ? tail.levelsM[own] : Double.POSITIVE_INFINITY,
                    its < size ? levelsM[its] : Double.POSITIVE_INFINITY);
            boolean hasOwn = own > 0 && own < tail.size;
            boolean hasIts = its > 0 && its < size;
            if (hasOwn && hasIts) {
                appendLower(
                        fromM,
                        toM,
                        Polyline.interpolate(tail.levelsM, tail.costs, own, fromM),
                        Polyline.interpolate(tail.levelsM, tail.costs, own, toM),
                        Polyline.interpolate(levelsM, costs, its, fromM),
                        Polyline.interpolate(levelsM, costs, its, toM));
            } else if (hasOwn && its == size) {
                appendRest(tail.levelsM, tail.costs, tail.size, own, fromM);
                return;
            } else if (hasIts && own == tail.size) {
                appendRest(levelsM, costs, size, its, fromM);
                return;
            } else if (hasOwn || hasIts) {
                least.append(
                        fromM,
                        hasOwn
                                ? Polyline.interpolate(tail.levelsM, tail.costs, own, fromM)
                                : Polyline.interpolate(levelsM, costs, its, fromM));
                least.append(
                        toM,
                        hasOwn
                                ? Polyline.interpolate(tail.levelsM, tail.costs, own, toM)
                                : Polyline.interpolate(levelsM, costs, its, toM));
            } else if (toM - fromM > Polyline.SAME_LEVEL_M) {
                least.append(fromM, Polyline.INFEASIBLE);
                least.append(toM, Polyline.INFEASIBLE);
            }
            fromM = toM;
        }
    }

    /** Moves the vertices above a level into the tail, which also gets the vertex before them. */
    private void cutTail(double levelM) {
        int kept = least.size;
        while (kept > 0 && least.levelsM[kept - 1] > levelM) {
            kept--;
        }
        tail.size = 0;
        tail.pushAll(least.levelsM, least.costs, Math.max(0, kept - 1), least.size);
        least.size = kept;
    }

    private void appendLower(double fromM, double toM, double ownFrom, double ownTo, double itsFrom, double itsTo) {
        least.append(fromM, Math.min(ownFrom, itsFrom));
        double aboveAtFrom = ownFrom - itsFrom;
        double aboveAtTo = ownTo - itsTo;
        if (aboveAtFrom * aboveAtTo < 0) {
            double share = aboveAtFrom / (aboveAtFrom - aboveAtTo);
            least.append(
                    Math.min(toM, fromM + share * (toM - fromM)),
                    Math.min(ownFrom + share * (ownTo - ownFrom), itsFrom + share * (itsTo - itsFrom)));
        }
        least.append(toM, Math.min(ownTo, itsTo));
    }

    private void appendRest(double[] levelsM, double[] costs, int size, int next, double fromM) {
        least.append(fromM, Polyline.interpolate(levelsM, costs, next, fromM));
        least.append(levelsM[next], costs[next]);
        least.pushAll(levelsM, costs, next + 1, size);
    }
}
