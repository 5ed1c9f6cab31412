@NullMarked
package org.shorewatch.decoder.audio;

import org.jspecify.annotations.NullMarked;
