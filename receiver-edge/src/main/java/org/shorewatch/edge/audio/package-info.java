@NullMarked
package org.shorewatch.edge.audio;

import org.jspecify.annotations.NullMarked;
