/** Coordinate reference systems, through Apache SIS and the EPSG dataset. */
@NullMarked
package io.adutora.formats.crs;

import org.jspecify.annotations.NullMarked;
