@NullMarked
package org.shorewatch.decoder.live;

import org.jspecify.annotations.NullMarked;
