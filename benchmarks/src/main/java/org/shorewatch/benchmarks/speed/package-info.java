@NullMarked
package org.shorewatch.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
