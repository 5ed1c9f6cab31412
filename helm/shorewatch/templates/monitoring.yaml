{{- if .Values.monitoring.enabled }}
{{- $labels := merge (include "shorewatch.labels" . | fromYaml) .Values.monitoring.labels }}
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: {{ .Release.Name }}
  labels: {{- toYaml $labels | nindent 4 }}
spec:
  selector:
    matchLabels: {{- include "shorewatch.labels" . | nindent 6 }}
  podMetricsEndpoints:
    - port: http
      path: /actuator/prometheus
      interval: 15s
      authorization:
        credentials: {name: {{ .Values.secretName | quote }}, key: metrics-token}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ .Release.Name }}
  labels: {{- toYaml $labels | nindent 4 }}
spec: {{- .Files.Get "monitoring/rules.yml" | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ .Release.Name }}-grafana
  labels:
    {{- toYaml $labels | nindent 4 }}
    grafana_dashboard: "1"
data:
  shorewatch.json: {{ .Files.Get "monitoring/grafana.json" | quote }}
{{- end }}
