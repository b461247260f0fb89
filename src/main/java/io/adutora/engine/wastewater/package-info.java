/** Regional wastewater: where to treat, and how to get it there, after Machado, Porto and Kaviski (2012). */
@NullMarked
package io.adutora.engine.wastewater;

import org.jspecify.annotations.NullMarked;
