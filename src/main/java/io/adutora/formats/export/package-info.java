/** Writers of the files that a result offers. */
@NullMarked
package io.adutora.formats.export;

import org.jspecify.annotations.NullMarked;
