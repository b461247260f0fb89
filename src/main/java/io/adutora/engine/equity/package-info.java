/** Fair pressure in a village on one tank, after Silva et al. (2016). */
@NullMarked
package io.adutora.engine.equity;

import org.jspecify.annotations.NullMarked;
