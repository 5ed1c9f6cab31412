@NullMarked
package org.shorewatch.launcher.sites;

import org.jspecify.annotations.NullMarked;
