@NullMarked
package org.shorewatch.benchmarks.dsc;

import org.jspecify.annotations.NullMarked;
