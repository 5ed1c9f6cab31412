@NullMarked
package org.shorewatch.edge.feed;

import org.jspecify.annotations.NullMarked;
