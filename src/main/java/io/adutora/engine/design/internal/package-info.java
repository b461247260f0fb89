/** Public only for the planners. It may change in any release. */
@NullMarked
package io.adutora.engine.design.internal;

import org.jspecify.annotations.NullMarked;
