@NullMarked
package org.shorewatch.launcher.edge;

import org.jspecify.annotations.NullMarked;
