/** The demand, network and wastewater processes, which read the same towns and links. */
@NullMarked
package io.adutora.service.process.region;

import org.jspecify.annotations.NullMarked;
