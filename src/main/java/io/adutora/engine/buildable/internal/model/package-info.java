/** A tree of mains, cut into steps, with the pipes and stations that each may have. */
@NullMarked
package io.adutora.engine.buildable.internal.model;

import org.jspecify.annotations.NullMarked;
