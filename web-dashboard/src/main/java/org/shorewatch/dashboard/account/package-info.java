@NullMarked
package org.shorewatch.dashboard.account;

import org.jspecify.annotations.NullMarked;
