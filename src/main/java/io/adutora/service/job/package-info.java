/** Jobs: posting, queueing, running, watching and dismissing them, and serving their results. */
@NullMarked
package io.adutora.service.job;

import org.jspecify.annotations.NullMarked;
