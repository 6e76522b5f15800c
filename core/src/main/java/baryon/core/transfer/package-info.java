/**
 * Bytes to and from servers and folders: the one place for connections, TLS, proxies, logins and retries, for
 * registries and git alike.
 */
@NullMarked
package baryon.core.transfer;

import org.jspecify.annotations.NullMarked;
