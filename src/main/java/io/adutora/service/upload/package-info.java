/** What DEMs and collections share: a received file, and its immutable versions under a name. */
@NullMarked
package io.adutora.service.upload;

import org.jspecify.annotations.NullMarked;
