/** Flow in pipes: friction, head and power. */
@NullMarked
package io.adutora.engine.hydraulics;

import org.jspecify.annotations.NullMarked;
