/** The planners and their physics: plain Java with no framework and no I/O, so that it also serves as a library. */
@NullMarked
package io.adutora.engine;

import org.jspecify.annotations.NullMarked;
