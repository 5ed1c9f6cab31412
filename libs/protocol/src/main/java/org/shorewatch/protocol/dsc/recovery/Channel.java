package org.shorewatch.protocol.dsc.recovery;

import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/** Copies are combined only within one of these. */
record Channel(Frequency frequency, Origin origin) {}
