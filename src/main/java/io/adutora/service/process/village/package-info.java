/** The pressure-equity process. */
@NullMarked
package io.adutora.service.process.village;

import org.jspecify.annotations.NullMarked;
