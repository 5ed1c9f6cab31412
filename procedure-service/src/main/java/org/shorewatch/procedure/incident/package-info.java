@NullMarked
package org.shorewatch.procedure.incident;

import org.jspecify.annotations.NullMarked;
