/** The entry point of the service. */
@NullMarked
package io.adutora;

import org.jspecify.annotations.NullMarked;
