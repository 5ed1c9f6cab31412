# promtool test rules helm/rules-test.yml
rule_files: [shorewatch/monitoring/rules.yml]
evaluation_interval: 15s
tests:
  - interval: 1m
    input_series:
      - {series: 'shorewatch_ready{part="decoder", pod="a"}', values: 1 0 0 0 0 0}
      - {series: 'shorewatch_ready{part="decoder", pod="b"}', values: 1 1 1 0 0 0}
      - {series: 'shorewatch_ready{part="alert"}', values: 1x5}
      - {series: 'shorewatch_ready{part="dashboard"}', values: 1x5}
      - {series: 'shorewatch_alarms_unanswered{priority="distress"}', values: 0 0 1 1 0 0}
      - {series: 'shorewatch_alarms_unanswered{priority="technical"}', values: 1x5}
    alert_rule_test:
      - {eval_time: 2m, alertname: ShorewatchCannotAlarm, exp_alerts: []}
      - eval_time: 4m
        alertname: ShorewatchCannotAlarm
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "An essential service has no ready instance, so a distress call would raise no alarm."}
      - eval_time: 2m
        alertname: ShorewatchAlarmUnanswered
        exp_alerts:
          - exp_labels: {severity: critical, priority: distress}
            exp_annotations: {summary: "Nobody has silenced a distress alarm."}
