/** Map projections that Apache SIS lacks. It finds them through META-INF/services, and so they are public. */
@NullMarked
package io.adutora.formats.crs.method;

import org.jspecify.annotations.NullMarked;
