@NullMarked
package org.shorewatch.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
