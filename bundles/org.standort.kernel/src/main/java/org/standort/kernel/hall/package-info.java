/** First layouts of halls, and repairs. No promise to plug-ins. */
@Export(attribute = "x-friends:=\"org.standort.engine\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.hall;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
