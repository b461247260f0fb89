/** Finds a design, guided by the costs to go of the bound. */
@NullMarked
package io.adutora.engine.buildable.internal.search;

import org.jspecify.annotations.NullMarked;
