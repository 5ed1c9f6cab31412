# The demo's coast with an evening's events in one minute. Every station, name and MMSI is invented.
mmsi: 002329991

sites:
  - {name: Lizard, position: {lat: 49.96, lon: -5.20}, antenna-m: 90, khz: [156525, 2187.5, 518]}
  - {name: Rame Head, position: {lat: 50.32, lon: -4.22}, antenna-m: 130, khz: [156525, 2187.5]}
  - {name: Start Point, position: {lat: 50.22, lon: -3.64}, antenna-m: 120}

stations:
  - name: Sea Thrift
    mmsi: 235997204
    position: {lat: 49.72, lon: -5.25}
    fix-age: 24h
    does:
      - {at: 15s, send: alert, nature: adrift}

  - name: Morwenna
    mmsi: 235998117
    position: {lat: 49.9023, lon: -3.9187}
    course: 70
    speed-kn: 1.5
    does:
      - {at: 55s, send: alert, nature: flooding}

  - name: Channel Trader
    mmsi: 244999011
    equipment: class-a
    position: {lat: 49.98, lon: -4.25}
    does:
      - {at: 24s, send: test}
      - {at: 62s, send: relay, casualty: Morwenna}

  - name: Armorique Express
    mmsi: 228999014
    equipment: class-a
    position: {lat: 50.20, lon: -4.15}
    does:
      - {at: 20s, send: position-request, to: Channel Trader}
      - {at: 34s, send: individual, channel: 67}

  - name: Harbour Tug Tamar
    mmsi: 235999016
    position: {lat: 50.30, lon: -4.17}
    does:
      - {at: 28s, send: all-ships, channel: 13}

  - name: Nordkap Star
    mmsi: 257999015
    equipment: class-a
    position: {lat: 49.55, lon: -5.60}
    does:
      - {at: 5s, send: all-ships, category: urgency, khz: 2187.5, channel: 2182 kHz}
      - {at: 25s, send: test, khz: 2187.5}

navtex:
  - name: Kernow Radio
    letter: V
    own: true
    position: {lat: 50.10, lon: -5.55}
    broadcasts:
      - at: 3s
        messages:
          - id: A12
            text: |
              {now}
              WZ 412
              EXERCISE. FIRING IN AREA BOUNDED BY
              49-40N 004-15W, 49-40N 003-45W, 49-28N 003-45W AND 49-28N 004-15W.
              CANCEL THIS MSG {tomorrow}
          - id: A13
            text: |
              WZ 413
              EXERCISE. WRECK IN 50-14.6N 003-08.2W. KEEP CLEAR WITHIN A RADIUS OF 3 NM.
          - id: E21
            text: |
              EXERCISE. PLYMOUTH: SOUTHWEST 5 TO 7, RAIN LATER.
