/** Reads elevation files row by row, and cuts them into tiles of heights in metres. */
@NullMarked
package io.adutora.formats.raster;

import org.jspecify.annotations.NullMarked;
