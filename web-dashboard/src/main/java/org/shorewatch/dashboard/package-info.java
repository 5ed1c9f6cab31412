@NullMarked
package org.shorewatch.dashboard;

import org.jspecify.annotations.NullMarked;
