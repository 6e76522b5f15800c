/** JGit's transports on Baryon's connections: its one HTTP client, the user's ssh, and its wording of faults. */
@NullMarked
package baryon.core.source.git.transport.internal;

import org.jspecify.annotations.NullMarked;
