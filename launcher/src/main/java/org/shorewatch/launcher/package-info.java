@NullMarked
package org.shorewatch.launcher;

import org.jspecify.annotations.NullMarked;
