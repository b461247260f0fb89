package io.adutora.engine.layout;

import java.util.Arrays;

/**
 * Chooses the commodities that one arc carries, for the least cost less tolls earned. Taken in order of earnings per unit
 * of flow, with the last in part, they give a true least value for any shape of cost. Where commodities are whole, a few
 * levels of branching on that last one tighten it.
 */
final class Cargo {
    /** A part of a commodity that gains less than this share of the arc's cost is not worth branching on. */
    private static final double NEGLIGIBLE = 1e-5;

    /** The best choice since {@link #beat}: its value, arc and flow, and the share of each column that it takes. */
    double value;

    int arc;
    double flow;
    int taken;
    final int[] takenColumns;
    final double[] takenShares;
    long work;

    private final boolean whole;
    private final double[] demands;
    private final int[] offeredColumns;
    private final double[] offeredGains;
    private final long[] order;
    private final int[] columns;
    private final double[] gains;
    private final double[] sizes;
    private final byte[] decided;
    private int count;
    private double gainOfAll;

    private CostTable table;
    private int pricedArc;
    private double least;
    private double most;

    private double partValue;
    private int partItem;
    private double partShare;

    Cargo(double[] demands, boolean whole, CostTable anyTable) {
        int size = demands.length;
        this.demands = demands;
        this.whole = whole;
        this.table = anyTable;
        takenColumns = new int[size];
        takenShares = new double[size];
        offeredColumns = new int[size];
        offeredGains = new double[size];
        order = new long[size];
        columns = new int[size];
        gains = new double[size];
        sizes = new double[size];
        decided = new byte[size];
    }

    /** Starts afresh: only a choice of less than this value is kept. */
    void beat(double limit) {
        value = limit;
        arc = Graph.NONE;
        taken = 0;
        flow = 0;
    }

    void offer(int column, double gain) {
        offeredColumns[count] = column;
        offeredGains[count++] = gain;
        gainOfAll += Math.max(0, gain);
    }

    /** Prices the commodities offered since the last call, on top of a load that has already earned something. */
    void price(
            int candidate, CostTable costs, double leastFlow, double mostFlow, double load, double earned, int depth) {
        if (costs.floor(Math.max(load, leastFlow)) - earned - gainOfAll < value) {
            pricedArc = candidate;
            table = costs;
            least = leastFlow;
            most = mostFlow;
            sort();
            search(load, earned, whole ? depth : 0);
        }
        count = 0;
        gainOfAll = 0;
    }

    private void sort() {
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(-offeredGains[i] / demands[offeredColumns[i]]);
            // Ordered as numbers are. The last bits make way for the index, which moves a value by under 1e-11.
            order[i] = ((bits ^ (bits >> 63 & Long.MAX_VALUE)) & ~0xFFFFL) | i;
        }
        Arrays.sort(order, 0, count);
        for (int i = 0; i < count; i++) {
            int item = (int) (order[i] & 0xFFFF);
            columns[i] = offeredColumns[item];
            gains[i] = offeredGains[item];
            sizes[i] = demands[columns[i]];
            decided[i] = 0;
        }
        work += 40L * count;
    }

    private void search(double load, double earned, int depth) {
        scan(load, earned);
        if (partValue >= value) {
            return;
        }
        int item = partItem;
        if (depth == 0 || value - partValue < NEGLIGIBLE * table.floor(load + sizes[item])) {
            keep(partValue, load, item, partShare);
            return;
        }
        decided[item] = 1;
        search(load + sizes[item], earned + gains[item], depth - 1);
        decided[item] = -1;
        search(load, earned, depth - 1);
        decided[item] = 0;
    }

    /** Keeps the best choice of whole commodities along the order, and notes the best that ends in a part of one. */
    private void scan(double load, double earned) {
        double carried = load;
        double gained = earned;
        double cost = table.floor(carried);
        double wholeValue = carried >= least ? Math.min(value, cost - gained) : value;
        int wholeItems = 0;
        partValue = Double.POSITIVE_INFINITY;
        int item = 0;
        for (; item < count && carried < most && (gains[item] > 0 || carried < least); item++) {
            if (!isFree(item, load)) {
                continue;
            }
            double end = carried + sizes[item];
            // The cost last read is for a smaller flow, so it rules out most items with no new look at the table.
            if (end >= least && cost - gained - Math.max(0, gains[item]) < wholeValue) {
                double startCost = cost;
                cost = table.floor(end);
                if (end <= most && cost - gained - gains[item] < wholeValue) {
                    wholeValue = cost - gained - gains[item];
                    wholeItems = item + 1;
                }
                if (startCost - gained - Math.max(0, gains[item]) < Math.min(wholeValue, partValue)) {
                    scanWithin(item, carried, gained, wholeValue);
                }
            }
            carried = end;
            gained += gains[item];
        }
        work += 15L * item;
        if (wholeValue < value) {
            keep(wholeValue, load, wholeItems, 0);
        }
    }

    /** Between the table's points both cost and earnings are straight, so only those points and the limits can be best. */
    private void scanWithin(int item, double start, double gained, double toBeat) {
        double slope = gains[item] / sizes[item];
        double end = start + sizes[item];
        if (start < least) {
            notePart(item, least - start, table.floor(least) - gained - slope * (least - start));
        }
        if (end > most) {
            end = most;
            notePart(item, end - start, table.floor(end) - gained - slope * (end - start));
        }
        double from = Math.max(start, least);

        for (int point = table.pointBelow(from);
                slope > 0 && point <= table.last && table.flowAt(point) < end;
                point++) {
            if (table.flowAt(point) > from) {
                double here = table.floorAt(point) - gained - slope * (table.flowAt(point) - start);
                notePart(item, table.flowAt(point) - start, here);
                // The floor never falls, so nothing is better until the earnings have made up the difference.
                double slack = here - Math.min(toBeat, partValue);
                point = Math.max(point, table.pointBelow(table.flowAt(point) + slack / slope));
                work += 15;
            }
        }
    }

    private void notePart(int item, double part, double itsValue) {
        if (itsValue < partValue) {
            partValue = itsValue;
            partItem = item;
            partShare = part / sizes[item];
        }
    }

    private boolean isFree(int item, double load) {
        return decided[item] == 0 && (!whole || load + sizes[item] <= most);
    }

    private void keep(double itsValue, double load, int wholeItems, double nextShare) {
        value = itsValue;
        arc = pricedArc;
        flow = load;
        taken = 0;
        for (int item = 0; item < count; item++) {
            double share = item > wholeItems || !isFree(item, load) ? 0 : item < wholeItems ? 1 : nextShare;
            flow += share * sizes[item];
            if (share > 0 || decided[item] > 0) {
                takenColumns[taken] = columns[item];
                takenShares[taken++] = decided[item] > 0 ? 1 : share;
            }
        }
    }
}
