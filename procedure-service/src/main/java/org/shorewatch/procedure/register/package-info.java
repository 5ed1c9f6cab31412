@NullMarked
package org.shorewatch.procedure.register;

import org.jspecify.annotations.NullMarked;
