/** Stored towns, sources, plants, links, zones and houses, served as in OGC API - Features. */
@NullMarked
package io.adutora.service.collection;

import org.jspecify.annotations.NullMarked;
