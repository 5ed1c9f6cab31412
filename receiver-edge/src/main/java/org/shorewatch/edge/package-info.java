@NullMarked
package org.shorewatch.edge;

import org.jspecify.annotations.NullMarked;
