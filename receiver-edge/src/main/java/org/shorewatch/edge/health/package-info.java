@NullMarked
package org.shorewatch.edge.health;

import org.jspecify.annotations.NullMarked;
