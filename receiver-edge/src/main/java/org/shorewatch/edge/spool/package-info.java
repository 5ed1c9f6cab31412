@NullMarked
package org.shorewatch.edge.spool;

import org.jspecify.annotations.NullMarked;
