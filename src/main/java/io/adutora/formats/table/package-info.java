/** Reads tables and vector files as rows of cells, with no knowledge of what the columns mean. */
@NullMarked
package io.adutora.formats.table;

import org.jspecify.annotations.NullMarked;
