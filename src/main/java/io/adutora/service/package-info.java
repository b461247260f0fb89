/** The REST service, by subject. Internal: clients depend on the HTTP API, and these classes may change in any release. */
@NullMarked
package io.adutora.service;

import org.jspecify.annotations.NullMarked;
