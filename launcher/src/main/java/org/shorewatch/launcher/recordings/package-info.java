@NullMarked
package org.shorewatch.launcher.recordings;

import org.jspecify.annotations.NullMarked;
