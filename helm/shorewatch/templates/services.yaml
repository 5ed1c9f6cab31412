{{- range $name, $service := .Values.services }}
{{- $labels := include "shorewatch.serviceLabels" (list $ $name) }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ $.Release.Name }}-{{ $name }}
  labels: {{- $labels | nindent 4 }}
spec:
  selector: {{- $labels | nindent 4 }}
  ports:
    - {name: http, port: {{ $.Values.port }}, targetPort: http}
{{- end }}
