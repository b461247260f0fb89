/** The database as a whole: which one is used, its migrations, its backup, and the move from one to the other. */
@NullMarked
package io.adutora.service.storage;

import org.jspecify.annotations.NullMarked;
