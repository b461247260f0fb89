/** Candidate links from terrain: which places to join, and by what routes. */
@NullMarked
package io.adutora.engine.survey;

import org.jspecify.annotations.NullMarked;
