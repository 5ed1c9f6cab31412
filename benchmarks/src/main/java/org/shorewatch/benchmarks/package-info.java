@NullMarked
package org.shorewatch.benchmarks;

import org.jspecify.annotations.NullMarked;
