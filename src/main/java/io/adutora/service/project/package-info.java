/** Projects, which own everything else. */
@NullMarked
package io.adutora.service.project;

import org.jspecify.annotations.NullMarked;
