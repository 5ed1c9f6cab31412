@NullMarked
package org.shorewatch.protocol.navtex.reading;

import org.jspecify.annotations.NullMarked;
