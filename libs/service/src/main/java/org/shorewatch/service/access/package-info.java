@NullMarked
package org.shorewatch.service.access;

import org.jspecify.annotations.NullMarked;
