/** The kinds of collection, their columns, and the reading of a table as one of them. */
@NullMarked
package io.adutora.formats.collection;

import org.jspecify.annotations.NullMarked;
