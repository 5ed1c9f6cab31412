@NullMarked
package org.shorewatch.messaging;

import org.jspecify.annotations.NullMarked;
