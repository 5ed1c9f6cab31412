@NullMarked
package org.shorewatch.protocol.geo;

import org.jspecify.annotations.NullMarked;
