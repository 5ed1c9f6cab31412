@NullMarked
package org.shorewatch.launcher.platform;

import org.jspecify.annotations.NullMarked;
