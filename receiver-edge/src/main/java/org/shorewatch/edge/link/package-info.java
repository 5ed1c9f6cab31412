@NullMarked
package org.shorewatch.edge.link;

import org.jspecify.annotations.NullMarked;
