/** Readers and writers of files. Internal to the service: these classes may change in any release. */
@NullMarked
package io.adutora.formats;

import org.jspecify.annotations.NullMarked;
