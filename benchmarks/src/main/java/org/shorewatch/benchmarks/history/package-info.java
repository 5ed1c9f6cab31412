@NullMarked
package org.shorewatch.benchmarks.history;

import org.jspecify.annotations.NullMarked;
