@NullMarked
package org.shorewatch.benchmarks.edge;

import org.jspecify.annotations.NullMarked;
