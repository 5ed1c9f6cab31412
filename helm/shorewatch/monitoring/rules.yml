# For whoever runs the platform. The watch officer's alarms do not depend on these.
groups:
  - name: shorewatch
    rules:
      - alert: ShorewatchCannotAlarm
        expr: >-
          absent(shorewatch_ready{part="decoder"} == 1)
          or absent(shorewatch_ready{part="alert"} == 1)
          or absent(shorewatch_ready{part="dashboard"} == 1)
        for: 30s
        labels: {severity: critical}
        annotations: {summary: "An essential service has no ready instance, so a distress call would raise no alarm."}
      - alert: ShorewatchServiceDown
        expr: absent(shorewatch_ready{part="procedure"} == 1) or absent(shorewatch_ready{part="navtex"} == 1)
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "The procedure or navtex service has no ready instance."}
      - alert: ShorewatchAlarmUnanswered
        expr: max by (priority) (shorewatch_alarms_unanswered{priority=~"distress|urgency|search-and-rescue|coverage"}) > 0
        labels: {severity: critical}
        annotations: {summary: "Nobody has silenced a {{ $labels.priority }} alarm."}
      - alert: ShorewatchAlarmPathLagging
        expr: max by (reader) (shorewatch_reader_lag_seconds{reader=~"decoder|alert"}) > 2
        for: 1m
        labels: {severity: critical}
        annotations: {summary: "Alarms are late: {{ $labels.reader }} is behind."}
      - alert: ShorewatchReaderStalled
        expr: max by (part, reader) (shorewatch_reader_stalled) > 0
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.reader }} is held up."}
      - alert: ShorewatchDatabaseDown
        expr: min(shorewatch_database_up) == 0
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "PostgreSQL does not answer. Alarms still sound."}
      - alert: ShorewatchReceiversDown
        expr: max by (state) (shorewatch_receivers{state=~"deaf|silent"}) > 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "Receivers are {{ $labels.state }}."}
      - alert: ShorewatchDeadLetters
        expr: sum(increase(shorewatch_reader_records_total{reader="alert-dead-letters"}[10m])) > 0
        labels: {severity: warning}
        annotations: {summary: "Records were set aside on dead.letters."}
