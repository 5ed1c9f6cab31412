@NullMarked
package org.shorewatch.dashboard.session;

import org.jspecify.annotations.NullMarked;
