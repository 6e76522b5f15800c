/** Bytes to and from servers and folders, through Maven Resolver. Uses settings, files, host, report and failure. */
@NullMarked
package baryon.core.transfer;

import org.jspecify.annotations.NullMarked;
