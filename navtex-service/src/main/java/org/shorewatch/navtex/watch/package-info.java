@NullMarked
package org.shorewatch.navtex.watch;

import org.jspecify.annotations.NullMarked;
