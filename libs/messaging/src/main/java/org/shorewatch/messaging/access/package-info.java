@NullMarked
package org.shorewatch.messaging.access;

import org.jspecify.annotations.NullMarked;
