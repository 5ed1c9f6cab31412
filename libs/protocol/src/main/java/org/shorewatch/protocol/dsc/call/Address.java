package org.shorewatch.protocol.dsc.call;

/** Whom a call is for. The kind of address decides the format specifier. */
public sealed interface Address permits Address.Station, Address.Group, Address.AllShips, Area {
  Address ALL_SHIPS = new AllShips();

  String text();

  record Station(Identity identity) implements Address {
    @Override
    public String text() {
      return identity.text();
    }
  }

  record Group(Identity identity) implements Address {
    @Override
    public String text() {
      return "group " + identity.text();
    }
  }

  record AllShips() implements Address {
    @Override
    public String text() {
      return "all ships";
    }
  }
}
