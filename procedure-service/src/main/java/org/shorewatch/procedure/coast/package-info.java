@NullMarked
package org.shorewatch.procedure.coast;

import org.jspecify.annotations.NullMarked;
