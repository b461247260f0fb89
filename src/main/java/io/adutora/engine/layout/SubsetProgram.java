package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import java.util.Arrays;
import java.util.Optional;

/**
 * The exact optimum with one feed a town, by dynamic programming over sets of towns. Junctions count as towns, so that
 * none is passed twice.
 */
final class SubsetProgram {
    private static final int MOST_TOWNS = 17;
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    private final Graph graph;
    private final int sets;
    private final double[] demand;
    /** By node and set: the least cost of hanging exactly those towns below the node. */
    private final double[][] below;
    /** As {@code below}, through just one arc out of the node. */
    private final double[][] branch;
    /** By count and set: the least cost of serving exactly those towns from that many of the first roots. */
    private final double[][] served;

    /** By arc: the towns that must lie beyond it, because a required link joins each to its head and is not its feed. */
    private final int[] mustFollow;
    /** The towns that required links lead to. Even a junction among them must be in the plan. */
    private int mustServe;

    SubsetProgram(Graph graph) {
        this.graph = graph;
        mustFollow = new int[graph.links];
        for (int link = 0; link < graph.links; link++) {
            mustServe |= graph.mustCarry(link) ? 1 << graph.head[link] : 0;
            if (graph.requiredEitherWay[link]) {
                for (int feed : graph.feeds[graph.tail[link]]) {
                    mustFollow[feed] |= feed == graph.twin[link] ? 0 : 1 << graph.head[link];
                }
            }
        }
        sets = 1 << graph.towns;
        demand = new double[sets];
        for (int set = 1; set < sets; set++) {
            demand[set] = demand[set & (set - 1)] + graph.demand[Integer.numberOfTrailingZeros(set)];
        }
        below = new double[graph.origin][sets];
        branch = new double[graph.origin][sets];
        served = new double[graph.origin - graph.towns + 1][sets];
    }

    static boolean isQuick(Graph graph) {
        return !graph.split && graph.towns <= 12 && graph.origin <= 200;
    }

    /** In the units of the other searches; infinite if the problem is not for this one. */
    static double work(Graph graph, long memoryBytes) {
        if (graph.split || graph.towns > MOST_TOWNS || 24L * graph.origin * (1 << graph.towns) > memoryBytes) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.pow(3, graph.towns) * (graph.towns / 3.0 + 3 * (graph.origin - graph.towns))
                + Math.scalb(200.0 * graph.links, graph.towns);
    }

    /** False if the time ran out. */
    boolean fill(Clock clock) {
        for (int set = 1; set < sets; set++) {
            if (clock.isUp()) {
                return false;
            }
            for (int node = 0; node < graph.origin; node++) {
                if (node >= graph.towns || (set >> node & 1) == 0) {
                    branch[node][set] = NO_WAY;
                    for (int arc : graph.outlets[node]) {
                        branch[node][set] = Math.min(branch[node][set], through(arc, set));
                    }
                    int part = firstBranch(node, set);
                    below[node][set] = branch[node][part] + below[node][set ^ part];
                }
            }
        }
        Arrays.fill(served[0], 1, sets, NO_WAY);
        for (int root = 0; root + 1 < served.length; root++) {
            double[] own = catchments(root);
            for (int set = 0; set < sets; set++) {
                if (set % 256 == 0 && clock.isUp()) {
                    return false;
                }
                int part = catchment(root, own, set);
                served[root + 1][set] = own[part] + served[root][set ^ part];
            }
        }
        return true;
    }

    /** The flows of the best plan, if there is any. */
    Optional<double[]> bestFlows() {
        double[] all = served[served.length - 1];
        int left = sets - 1;
        for (int set = 0; set < sets; set++) {
            if (demand[set] == demand[sets - 1] && (set & mustServe) == mustServe && all[set] < all[left]) {
                left = set;
            }
        }
        if (all[left] == NO_WAY) {
            return Optional.empty();
        }
        double[] flows = new double[graph.arcs];
        for (int root = served.length - 2; root >= 0; root--) {
            int part = catchment(root, catchments(root), left);
            flows[graph.links + root] = demand[part];
            lay(graph.towns + root, part, flows);
            left ^= part;
        }
        return Optional.of(flows);
    }

    private void lay(int node, int set, double[] flows) {
        for (int left = set; left != 0; ) {
            int part = firstBranch(node, left);
            int arc = Arrays.stream(graph.outlets[node])
                    .filter(each -> through(each, part) == branch[node][part])
                    .findFirst()
                    .orElseThrow();
            flows[arc] = demand[part];
            lay(graph.head[arc], part ^ 1 << graph.head[arc], flows);
            left ^= part;
        }
    }

    private double through(int arc, int set) {
        int town = graph.head[arc];
        int needed = mustFollow[arc] | 1 << town;
        return (set & needed) != needed || graph.displacing.get(arc)
                ? NO_WAY
                : withArc(arc, set, below[town][set ^ 1 << town]);
    }

    private double withArc(int arc, int set, double beyond) {
        return beyond == NO_WAY || demand[set] == 0 || graph.excess(arc, demand[set]) > 0
                ? NO_WAY
                : beyond + graph.cost[arc].at(demand[set]);
    }

    /** The best choice of towns to share a branch with the set's first. */
    private int firstBranch(int node, int set) {
        int first = Integer.lowestOneBit(set);
        return first | bestPart(branch[node], first, below[node], set ^ first);
    }

    private double[] catchments(int root) {
        int arc = graph.links + root;
        double[] own = new double[sets];
        Arrays.setAll(own, set -> withArc(arc, set, below[graph.towns + root][set]));
        own[0] = graph.required[arc] ? NO_WAY : 0;
        return own;
    }

    private int catchment(int root, double[] own, int set) {
        return bestPart(own, 0, served[root], set);
    }

    /** The part of the set that, with {@code always}, costs least in one table while the rest is priced in the other. */
    private static int bestPart(double[] partCosts, int always, double[] restCosts, int set) {
        int best = 0;
        double least = partCosts[always] + restCosts[set];
        for (int part = set; part != 0; part = (part - 1) & set) {
            double cost = partCosts[part | always] + restCosts[set ^ part];
            if (cost < least) {
                least = cost;
                best = part;
            }
        }
        return best;
    }
}
