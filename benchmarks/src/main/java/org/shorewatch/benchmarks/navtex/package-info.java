@NullMarked
package org.shorewatch.benchmarks.navtex;

import org.jspecify.annotations.NullMarked;
