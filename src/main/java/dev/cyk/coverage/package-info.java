/** Which branches of a grammar the accept cases take. */
@NullMarked
package dev.cyk.coverage;

import org.jspecify.annotations.NullMarked;
