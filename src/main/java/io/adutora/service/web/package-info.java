/** What every part of the HTTP API shares: problems, links, paging, GeoJSON and the reading of JSON bodies. */
@NullMarked
package io.adutora.service.web;

import org.jspecify.annotations.NullMarked;
