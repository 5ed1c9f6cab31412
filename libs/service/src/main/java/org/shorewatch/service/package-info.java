@NullMarked
package org.shorewatch.service;

import org.jspecify.annotations.NullMarked;
