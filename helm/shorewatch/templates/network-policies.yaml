{{- if .Values.networkPolicy.enabled }}
{{- range $name, $service := .Values.services }}
{{- $labels := include "shorewatch.serviceLabels" (list $ $name) }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- $labels | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- $labels | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: {{ $.Values.port }}}]
      from:
        {{- if eq $name "dashboard" }}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: {{ $.Values.networkPolicy.ingressNamespace | quote }}}
        {{- else }}
        - podSelector:
            matchLabels: {{- include "shorewatch.serviceLabels" (list $ "dashboard") | nindent 14 }}
        {{- end }}
        {{- if $.Values.monitoring.enabled }}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: {{ $.Values.networkPolicy.monitoringNamespace | quote }}}
        {{- end }}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53}
        {{- range $.Values.networkPolicy.egressPorts }}
        - {port: {{ . }}}
        {{- end }}
    {{- if eq $name "dashboard" }}
    - ports: [{port: {{ $.Values.port }}}]
      to:
        - podSelector:
            matchLabels: {{- include "shorewatch.labels" $ | nindent 14 }}
    {{- end }}
{{- end }}
{{- end }}
