# The western English Channel. The headlands are real; every station, name and MMSI is invented.
mmsi: 002329991

sites:
  - {name: Lizard, position: {lat: 49.96, lon: -5.20}, antenna-m: 90, khz: [156525, 8414.5, 518]}
  - {name: Rame Head, position: {lat: 50.32, lon: -4.22}, antenna-m: 130, khz: [156525, 2187.5]}
  - {name: Start Point, position: {lat: 50.22, lon: -3.64}, antenna-m: 120, khz: [156525, 518]}

stations:
  # Casualties. Each repeats until it hears an acknowledgement.
  - name: Morwenna
    mmsi: 235998xxx
    position: {lat: 50.1123, lon: -4.3087}
    course: 70
    speed-kn: 1.5
    does:
      - {at: 2s, every: 2h, send: alert, nature: flooding}

  - name: Sea Thrift # Her radio has had no position for a day.
    mmsi: 235997xxx
    position: {lat: 50.05, lon: -4.72}
    fix-age: 24h
    does:
      - {at: 3m, every: 2h, send: alert}
      - {at: 10m, every: 2h, send: cancel}

  - name: Kittiwake Lifejacket
    mmsi: 97201xxxx
    equipment: class-m
    position: {lat: 50.1410, lon: -3.8125}
    course: 95
    speed-kn: 1.2
    does:
      - {at: 18m, every: 2h, send: alert}

  - name: Ocean Petrel
    mmsi: 249998xxx
    equipment: class-a
    position: {lat: 49.2517, lon: -7.1042}
    course: 40
    speed-kn: 2
    does:
      - {at: 8m, every: 2h, send: alert, nature: fire, khz: [2187.5, 4207.5, 8414.5]}

  - name: Belle Iroise
    mmsi: 227998xxx
    equipment: class-a
    position: {lat: 48.9208, lon: -4.4533}
    does:
      - {at: 30m, every: 2h, send: alert, nature: adrift, khz: 2187.5}

  # Everyday traffic.
  - name: Channel Trader
    mmsi: 244999011
    equipment: class-a
    position: {lat: 49.98, lon: -4.25}
    course: 80
    speed-kn: 12
    does:
      - {at: 12s, every: 7m, send: test}
      - {at: 50s, every: 2h, send: relay, casualty: Morwenna}
      - {at: 100s, every: 11m, send: test, khz: 2187.5}
      - {at: 14m, every: 2h, send: relay, casualty: Ocean Petrel, khz: 8414.5}

  - name: Girl Demelza
    mmsi: 232999012
    position: {lat: 50.02, lon: -4.85}
    course: 200
    speed-kn: 4
    does:
      - {at: 20s, every: 190s, send: individual, to: Silver Darling, channel: 8}
      - {at: 150s, every: 13m, send: test}

  - name: Silver Darling
    mmsi: 232999013
    position: {lat: 49.97, lon: -4.75}
    course: 120
    speed-kn: 5
    does:
      - {at: 65s, every: 230s, send: position-request, to: Girl Demelza}

  - name: Armorique Express
    mmsi: 228999014
    equipment: class-a
    position: {lat: 50.20, lon: -4.15}
    course: 175
    speed-kn: 19
    does:
      - {at: 38s, every: 170s, send: poll, to: Channel Trader}
      - {at: 4m, every: 9m, send: individual, channel: 67}

  - name: Nordkap Star
    mmsi: 257999015
    equipment: class-a
    position: {lat: 49.55, lon: -5.60}
    course: 255
    speed-kn: 14
    does:
      - {at: 80s, every: 6m, send: test, khz: 8414.5}
      - {at: 45m, every: 2h, send: all-ships, category: urgency, khz: 2187.5}

  - name: Harbour Tug Tamar
    mmsi: 235999016
    position: {lat: 50.30, lon: -4.17}
    does:
      - {at: 30s, every: 5m, send: all-ships, channel: 13}

  - name: Iroise Radio
    mmsi: 002279991
    equipment: coast
    position: {lat: 48.41, lon: -4.79}
    does:
      - {at: 2m, every: 20m, send: all-ships, khz: 2187.5, channel: 2677 kHz}
      - {at: 32m, every: 2h, send: acknowledgement, casualty: Belle Iroise, khz: 2187.5}
      - {at: 33m, every: 2h, send: relay, casualty: Belle Iroise, khz: 2187.5}

navtex:
  - name: Kernow Radio
    letter: V
    own: true
    position: {lat: 50.10, lon: -5.55}
    broadcasts:
      - at: 3s
        every: 1h
        messages:
          - id: A12
            text: |
              {now}
              WZ 412
              EXERCISE. FIRING IN AREA BOUNDED BY
              49-50N 004-50W, 49-50N 004-20W, 49-35N 004-20W AND 49-35N 004-50W.
              CANCEL THIS MSG {tomorrow}
          - id: A13
            text: |
              {now}
              WZ 413
              EXERCISE. WRECK IN 50-04.6N 003-58.2W. KEEP CLEAR WITHIN A RADIUS OF 2 NM.
          - id: A14
            text: |
              {now}
              WZ 414
              EXERCISE. CABLE WORK ALONG TRACKLINE JOINING
              49-58.0N 005-40.0W, 49-40.5N 005-55.0W AND 49-20.0N 006-30.0W.
          - id: E21
            text: |
              {now}
              EXERCISE. PLYMOUTH: SOUTHWEST 5 TO 7, RAIN LATER. GOOD, BECOMING POOR.
          - id: X01 # The standard test signal.
      - at: 24m
        messages:
          - id: D01
            text: |
              {now}
              EXERCISE. PERSON OVERBOARD NEAR 50-08.5N 003-48.7W. ALL SHIPS KEEP A SHARP LOOKOUT.
      - at: 40m
        messages:
          - id: A15
            text: |
              {now}
              WZ 415
              EXERCISE. CABLE WORK COMPLETED. CANCEL WZ 414.

  - name: Ribeira Radio # So far off that it takes both sites to make a good copy.
    letter: W
    position: {lat: 41.3, lon: -9.0}
    broadcasts:
      - at: 12m
        every: 1h
        messages:
          - id: B07
            text: |
              {now}
              EXERCISE. GALE WARNING. LOW 985 AT 46N 014W MOVING EAST AND DEEPENING.
              SOUTHWEST 8, OCCASIONALLY 9, IN THE NORTH OF THE AREA. VERY ROUGH OR HIGH SEAS.
