package io.adutora.engine.layout;

/**
 * Lagrange multipliers: what each town's water is worth at each node.
 *
 * @param values a row for each node, with a column for each of {@code towns}
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, never compared.
record Tolls(int[] towns, float[] values) {
    static final Tolls NONE = new Tolls(new int[0], new float[0]);

    /** The same for another scope, where towns that have come to share their water pool their columns. */
    float[] within(Scope scope, float leastToll) {
        int columns = scope.commodities.length;
        int rows = scope.graph.origin + 1;
        float[] pooled = new float[rows * columns];
        for (int old = 0; old < towns.length; old++) {
            int column = scope.columnOf[scope.leader[towns[old]]];
            for (int row = 0; row < rows && column != Graph.NONE; row++) {
                pooled[row * columns + column] += Math.max(leastToll, values[row * towns.length + old]);
            }
        }
        return pooled;
    }
}
