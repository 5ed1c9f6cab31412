@NullMarked
package org.shorewatch.protocol.text;

import org.jspecify.annotations.NullMarked;
