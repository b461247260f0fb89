/** Regional supply networks: which reservoir feeds which town, after Oliveira (2023). */
@NullMarked
package io.adutora.engine.supply;

import org.jspecify.annotations.NullMarked;
