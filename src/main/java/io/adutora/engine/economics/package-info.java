/** Prices, discounting, and the price of one main, which every planner shares. */
@NullMarked
package io.adutora.engine.economics;

import org.jspecify.annotations.NullMarked;
