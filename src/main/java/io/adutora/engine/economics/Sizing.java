package io.adutora.engine.economics;

/** How the diameter of a main is chosen. */
public enum Sizing {
    /** The cheapest commercial diameter and number of parallel lines within the velocity limit. */
    CATALOG,
    /** One line of diameter K·√Q, unrounded. */
    BRESSE
}
