{{- define "shorewatch.labels" -}}
app.kubernetes.io/name: shorewatch
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* Takes a list: the root context and a service's name. */}}
{{- define "shorewatch.serviceLabels" -}}
{{ include "shorewatch.labels" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{/* Takes a list: the root context, a variable and a key of the Secret. */}}
{{- define "shorewatch.fromSecret" -}}
- name: {{ index . 1 }}
  valueFrom:
    secretKeyRef:
      name: {{ (first .).Values.secretName | quote }}
      key: {{ last . }}
{{- end }}

{{- define "shorewatch.environment" -}}
- name: SERVER_PORT
  value: {{ .Values.port | quote }}
- name: LOGGING_STRUCTURED_FORMAT_CONSOLE
  value: ecs
{{ include "shorewatch.fromSecret" (list . "SHOREWATCH_SECRET" "service-secret") }}
{{ include "shorewatch.fromSecret" (list . "SHOREWATCH_SITES_SECRET" "sites-secret") }}
- name: SPRING_DATASOURCE_URL
  value: {{ .Values.database.url | quote }}
- name: SPRING_DATASOURCE_USERNAME
  value: {{ .Values.database.username | quote }}
{{ include "shorewatch.fromSecret" (list . "SPRING_DATASOURCE_PASSWORD" "database-password") }}
- name: SPRING_KAFKA_BOOTSTRAP_SERVERS
  value: {{ .Values.kafka.bootstrapServers | quote }}
- name: SPRING_KAFKA_PROPERTIES_SECURITY_PROTOCOL
  value: {{ .Values.kafka.securityProtocol }}
{{- if hasPrefix "SASL" .Values.kafka.securityProtocol }}
- name: SPRING_KAFKA_PROPERTIES_SASL_MECHANISM
  value: {{ .Values.kafka.saslMechanism | quote }}
{{ include "shorewatch.fromSecret" (list . "SPRING_KAFKA_PROPERTIES_SASL_JAAS_CONFIG" "kafka-jaas-config") }}
{{- end }}
{{- if .Values.kafka.privateCa }}
- name: SPRING_KAFKA_PROPERTIES_SSL_TRUSTSTORE_TYPE
  value: PEM
{{ include "shorewatch.fromSecret" (list . "SPRING_KAFKA_PROPERTIES_SSL_TRUSTSTORE_CERTIFICATES" "kafka-ca.pem") }}
{{- end }}
{{- if .Values.monitoring.enabled }}
{{ include "shorewatch.fromSecret" (list . "SHOREWATCH_METRICS_TOKEN" "metrics-token") }}
{{- end }}
{{- end }}
