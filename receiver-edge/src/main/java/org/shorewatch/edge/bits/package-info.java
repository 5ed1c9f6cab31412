@NullMarked
package org.shorewatch.edge.bits;

import org.jspecify.annotations.NullMarked;
