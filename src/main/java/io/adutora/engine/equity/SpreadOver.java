package io.adutora.engine.equity;

/** Which houses' pressures are compared, in the imbalance and in a limit on the spread. */
public enum SpreadOver {
    /** Those on the same manifold. They differ by as much at any hour. */
    MANIFOLD,

    /** All of them, each as its manifold closes, which is when its pressure is least. */
    VILLAGE
}
