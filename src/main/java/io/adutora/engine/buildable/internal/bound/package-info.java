/** The lower bound: dynamic programming over piecewise-linear costs to go. */
@NullMarked
package io.adutora.engine.buildable.internal.bound;

import org.jspecify.annotations.NullMarked;
