/** The one solver for regional layouts. It knows nothing of water: only demands, limits, and costs by flow. */
@NullMarked
package io.adutora.engine.layout;

import org.jspecify.annotations.NullMarked;
