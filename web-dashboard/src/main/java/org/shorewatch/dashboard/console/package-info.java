@NullMarked
package org.shorewatch.dashboard.console;

import org.jspecify.annotations.NullMarked;
