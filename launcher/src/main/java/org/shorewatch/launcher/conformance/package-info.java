@NullMarked
package org.shorewatch.launcher.conformance;

import org.jspecify.annotations.NullMarked;
