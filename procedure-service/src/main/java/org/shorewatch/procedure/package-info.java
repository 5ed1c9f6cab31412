@NullMarked
package org.shorewatch.procedure;

import org.jspecify.annotations.NullMarked;
