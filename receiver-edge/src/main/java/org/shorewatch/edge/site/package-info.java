@NullMarked
package org.shorewatch.edge.site;

import org.jspecify.annotations.NullMarked;
