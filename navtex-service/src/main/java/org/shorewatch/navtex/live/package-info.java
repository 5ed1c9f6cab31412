@NullMarked
package org.shorewatch.navtex.live;

import org.jspecify.annotations.NullMarked;
