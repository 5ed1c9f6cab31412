@NullMarked
package org.shorewatch.benchmarks.rig;

import org.jspecify.annotations.NullMarked;
