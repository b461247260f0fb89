/** Stored terrain: compressed tiles in the database, loaded as jobs touch them. */
@NullMarked
package io.adutora.service.dem;

import org.jspecify.annotations.NullMarked;
