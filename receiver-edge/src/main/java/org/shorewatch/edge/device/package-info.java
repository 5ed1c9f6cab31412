@NullMarked
package org.shorewatch.edge.device;

import org.jspecify.annotations.NullMarked;
