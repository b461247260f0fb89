/** The processes that jobs run: what one must provide, and the inputs and result that they share. */
@NullMarked
package io.adutora.service.process;

import org.jspecify.annotations.NullMarked;
