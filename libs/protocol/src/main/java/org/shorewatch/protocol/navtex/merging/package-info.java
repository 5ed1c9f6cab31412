@NullMarked
package org.shorewatch.protocol.navtex.merging;

import org.jspecify.annotations.NullMarked;
