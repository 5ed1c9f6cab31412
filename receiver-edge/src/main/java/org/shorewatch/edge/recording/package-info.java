@NullMarked
package org.shorewatch.edge.recording;

import org.jspecify.annotations.NullMarked;
