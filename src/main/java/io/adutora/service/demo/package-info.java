/** The demo project that a new database starts with. */
@NullMarked
package io.adutora.service.demo;

import org.jspecify.annotations.NullMarked;
