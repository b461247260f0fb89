/** Design flows from populations, and populations from census series. */
@NullMarked
package io.adutora.engine.demand;

import org.jspecify.annotations.NullMarked;
