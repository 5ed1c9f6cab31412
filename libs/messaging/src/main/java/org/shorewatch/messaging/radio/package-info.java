@NullMarked
package org.shorewatch.messaging.radio;

import org.jspecify.annotations.NullMarked;
