@NullMarked
package org.shorewatch.procedure.change;

import org.jspecify.annotations.NullMarked;
