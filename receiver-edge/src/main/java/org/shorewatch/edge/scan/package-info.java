@NullMarked
package org.shorewatch.edge.scan;

import org.jspecify.annotations.NullMarked;
