/** Public only for the designer. It may change in any release. */
@NullMarked
package io.adutora.engine.buildable.internal;

import org.jspecify.annotations.NullMarked;
