@NullMarked
package org.shorewatch.launcher.backup;

import org.jspecify.annotations.NullMarked;
