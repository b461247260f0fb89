/** Our price book at any date, and as a file. */
@NullMarked
package io.adutora.formats.book;

import org.jspecify.annotations.NullMarked;
