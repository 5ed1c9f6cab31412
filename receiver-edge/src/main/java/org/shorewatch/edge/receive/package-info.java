@NullMarked
package org.shorewatch.edge.receive;

import org.jspecify.annotations.NullMarked;
