/** Designs whole trees of mains that can be built, on given routes. */
@NullMarked
package io.adutora.engine.buildable;

import org.jspecify.annotations.NullMarked;
